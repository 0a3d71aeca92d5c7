// Reads a script's interface: its options, its settings and its manual.

import { isDeepStrictEqual } from 'node:util';
import { dialectOf } from '../../model/dialect.js';
import { euclidInterface } from './euclid.js';
import { callsOf, type Call } from './interface/calls.js';
import { fewest, wordsAt } from './interface/configuration.js';
import { withLibrarySpecs } from './interface/libraries.js';
import { specsOf, type Spec } from './interface/specs.js';
import { versionOf } from './interface/version.js';
import { excerpt, sorted, type Note, type Report } from './notes.js';
import { optionsOf } from './options/options.js';
import type { Entry } from './options/table.js';
import { runsBefore } from './reading/order.js';
import { indexProgram, sourceOf, usesOf, type Program } from './reading/program.js';
import { parsePerl } from './syntax/parse.js';
import { statementOf } from './syntax/tree.js';

export interface Interface {
  readonly entries: readonly Entry[];
  readonly settings: Readonly<Record<string, unknown>>;
  readonly pod: string;
}

export interface Port extends Interface {
  readonly notes: readonly Note[];
}

interface Parsing {
  readonly call: Call;
  readonly words: readonly string[];
  readonly specs: readonly Spec[];
}

/** Nothing, if the script uses none of the libraries. `tool` is what the port will be called. */
export function portOf(source: string, tool: string, script: string): Port | undefined {
  const program = indexProgram(parsePerl(source));
  const notes: Note[] = [];
  const report: Report = (where, text) => notes.push({ line: where?.line || 1, text });
  if (program.unmatched) {
    report(
      { line: program.unmatched },
      'a quote or a bracket has no partner, so what follows may be misread',
    );
  }
  const isEuclid = usesOf(program, 'Getopt::Euclid').length > 0;
  const found = isEuclid ? euclidInterface(program, report) : getoptInterface(program, report);
  if (!found) return undefined;
  const settings = { ...found.settings, ...configFiles(program, tool, script, report) };
  return { ...found, settings, notes: sorted(notes) };
}

function getoptInterface(program: Program, report: Report): Interface | undefined {
  const all = callsOf(program).map((call): Parsing => {
    const words = wordsAt(program, call, report);
    return { call, words, specs: withLibrarySpecs(call, specsOf(program, call, report), words) };
  });
  const [first] = all;
  if (!first) return undefined;
  for (const { place, operator } of program.writes.get('@ARGV') ?? []) {
    if (place.keys.length > 0 && operator !== '=') continue;
    if (!runsBefore(program, place.first, first.call.token)) continue;
    const code = excerpt(sourceOf(program, statementOf(place.first)));
    report(place.first, `the command line is changed before it is parsed: ${code}`);
  }

  const specs = all.flatMap((parsing) => parsing.specs);
  const words = fewest(sharedWords(all, first, report));
  const reached = all
    .filter((_, index) =>
      all.slice(0, index).every((earlier) => dialectOf(earlier.words).passThrough),
    )
    .map(({ call }) => call);
  const { entries, configure } = optionsOf(program, specs, reached, words, report);
  const version = versionOf(
    program,
    specs.flatMap(({ place }) => place ?? []),
    report,
  );
  const settings = { ...(version && { version }), ...(configure.length > 0 && { configure }) };
  return { entries, settings, pod: program.pod };
}

/** The words of the call with the most specs. What one call passes through, the next may refuse. */
function sharedWords(all: readonly Parsing[], first: Parsing, report: Report): string[] {
  const main = all.reduce((best, next) => (next.specs.length > best.specs.length ? next : best));
  const { passThrough } = dialectOf((all.at(-1) ?? main).words);
  const rulesOf = ({ words }: Parsing): unknown => dialectOf([...words, 'no_pass_through']);
  for (const parsing of all) {
    const { token, name } = parsing.call;
    if (parsing !== first) {
      report(
        token,
        `this ${name} ran apart from that of line ${first.call.token.line}; here the options of both are read at once`,
      );
    }
    if (!isDeepStrictEqual(rulesOf(parsing), rulesOf(main))) {
      report(
        token,
        `this ${name} has another configuration than that of line ${main.call.token.line}, which is the one kept`,
      );
    }
  }
  return [...main.words, passThrough ? 'pass_through' : 'no_pass_through'];
}

/** Users' `~/.NAMErc` files must go on being read by CBSSports::Getopt's heirs, and by no others. */
function configFiles(program: Program, tool: string, script: string, report: Report): object {
  if (usesOf(program, 'CBSSports::Getopt').length > 0)
    return tool === script ? {} : { name: script };
  const file = `.${tool}rc`;
  const own = program.tokens.find(({ kind, text }) =>
    kind === 'word'
      ? /^getconf(?:_f)?$/.test(text) && usesOf(program, 'Scriptalicious').length > 0
      : text.endsWith(file),
  );
  if (!own) return {};
  report(
    own,
    'the script reads a config file by its own rules, so the tool reads none (rc: false)',
  );
  return { rc: false };
}
