// Splits one of Getopt::Long's specs into the names and the ending that std-cli can take.

import { quote } from '../../../messages/wording.js';
import { canNameAnOption, parseOptionSpec } from '../../../model/grammar.js';
import type { Program } from '../reading/program.js';
import type { Value } from '../reading/value.js';

/** `refuse` hears of each part that has to stay behind. */
export function partsOf(
  text: string,
  refuse: (why: string) => void,
): { readonly names: readonly string[]; readonly ending: string } | undefined {
  if (text === '<>') return void refuse("'<>' has no counterpart: the arguments are in opts._");
  if (/^[^\w?]+$/.test(text) && text !== '-') {
    return void refuse(`${quote(text)} sets how options start, which std-cli does not take`);
  }
  const [, written = '', ending = ''] = /^[-+]*([^!+=:]*)(.*)/s.exec(text) ?? [];
  try {
    parseOptionSpec(`name${ending}`);
  } catch {
    return void refuse(`${quote(text)} is not a spec`);
  }
  const names = written.replace(/\|+$/, '').split('|');
  for (const odd of names.filter((name) => !canNameAnOption(name))) {
    refuse(odd ? `${quote(odd)} cannot name an option` : 'a lone dash is an argument, in opts._');
  }
  const kept = names.filter(canNameAnOption);
  return kept.length > 0 ? { names: kept, ending: ending.replace(/^([=:])n/, '$1i') } : undefined;
}

/** The words of a `qw` may stand on many lines. */
export function lineOf({ source }: Program, { from: [node] }: Value, text: string): number {
  if (node?.kind !== 'words') return node?.line ?? 1;
  const lines = source.slice(node.at, node.end).split('\n');
  const offset = lines.findIndex((line) => line.split(/\s+/).includes(text));
  return node.line + Math.max(0, offset);
}
