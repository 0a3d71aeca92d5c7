// Reads the interface of a Getopt::Euclid script, which is all in its POD.

import { quote } from '../../messages/wording.js';
import { readEuclid } from '../euclid/read.js';
import { CODE, type PerlDetails } from '../values/details.js';
import { versionOf } from './interface/version.js';
import { inventedName, type Report } from './notes.js';
import { longNameOf } from './interface/variable-names.js';
import type { Interface } from './ported-tool.js';
import { importsOf, sourceLine, type Program } from './reading/program.js';
import { operandsAfter } from './syntax/tree.js';
import { Code } from './writing/literals.js';

export function euclidInterface(program: Program, report: Report): Interface {
  const [options, { manual, args, configure, version: documented }] = readEuclid(program.pod, {
    env: {},
    refuse: ({ number, text }, why) => report({ line: number }, `${quote(text.trim())}: ${why}`),
  });
  const [use] = importsOf(program, 'Getopt::Euclid');
  if (Object.keys({ ...options, ...args }).length === 0) {
    report(use, 'the POD declares no options; if a module or a .pod file has them, port that');
  } else if (!use && program.tokens.length > 0) {
    report(
      program.tokens[0],
      'a module brings in Getopt::Euclid; port its options too, as a suite',
    );
  }
  if (use && sourceLine(program, operandsAfter(use)).includes(':defer')) {
    report(use, 'Euclid was told to parse later, and the tool parses at once');
  }

  const names = longNames(options);
  const podLines = program.pod.split('\n');
  for (const [letters, name] of names) {
    const letter = letters.charAt(0);
    const index = podLines.findIndex((line) => /^=item\s+\W*(\w)/.exec(line)?.[1] === letter);
    report({ line: index + 1 }, inventedName(letter, name));
  }
  const entries = Object.entries(options).map(([spec, details]) => ({
    spec: spec.replace(/^[^!+=:]+/, (all) => (names.has(all) ? `${all}|${names.get(all)}` : all)),
    details: withCode(details),
  }));
  const printed = Object.entries(args).map(([spec, details]) => [spec, withCode(details)]);
  const version = versionOf(program, report) ?? documented;
  const settings = {
    ...(version && { version }),
    configure,
    args: Object.fromEntries(printed) as object,
  };
  // The rules have become details, and a second copy could only go stale.
  const pod =
    typeof manual === 'string' ? manual.replace(/^=for\s+Euclid\b.*(?:\n.*\S.*)*/gm, '') : '';
  return { entries, settings, pod };
}

/** By the names of each spec that has only letters. Its placeholder is all the variable it has. */
function longNames(options: Readonly<Record<string, PerlDetails>>): Map<string, string> {
  const namesOf = (spec: string): string => spec.replace(/[!+=:].*/, '');
  const taken = Object.keys(options).flatMap((spec) => namesOf(spec).split('|'));
  const names = new Map<string, string>();
  for (const [spec, { placeholder = '' }] of Object.entries(options)) {
    const letters = namesOf(spec);
    if (letters.split('|').some((name) => name.length > 1)) continue;
    const name = longNameOf(placeholder);
    const isFree =
      name &&
      !['help', 'man', 'verbose', 'version', ...taken].some((other) => other.startsWith(name));
    taken.push(isFree ? name : `opt-${letters.charAt(0)}`);
    names.set(letters, taken.at(-1) ?? '');
  }
  return names;
}

function withCode({ [CODE]: code = {}, ...details }: PerlDetails): object {
  const written = Object.entries(code).map(([key, source]) => [key, new Code(source)]);
  const all = { ...details, ...(Object.fromEntries(written) as object) };
  return Object.fromEntries(Object.entries(all).filter(([key]) => key !== 'letterOnly'));
}
