// Reads a call's arguments as specs, each with the place or the callback that gets its value.

import { quote } from '../../../messages/wording.js';
import { canNameAnOption } from '../../../model/grammar.js';
import type { Report } from '../notes.js';
import { evaluate } from '../reading/expressions.js';
import { placeOf, type Place } from '../reading/places.js';
import { excerptOf, sourceLine, type Program } from '../reading/program.js';
import { constantText, type Value } from '../reading/value.js';
import { valueAt } from '../reading/variables.js';
import { argumentsOf, sibling, splitAt, symbolOf, type Node } from '../syntax/tree.js';
import type { Call } from './calls.js';
import { reportChanges } from './changes.js';
import { linked, type Destination } from './destinations.js';
import { lineOf, partsOf } from './spec-text.js';

export interface Spec extends Destination {
  readonly names: readonly string[];
  /** What follows the names, as in `=s@`. */
  readonly ending: string;
  /** 0 for a spec that the library adds. */
  readonly line: number;
  /** What the library, and not the script, says of it. */
  readonly details?: object;
  readonly call: Call;
  /** Under `auto_help` or `auto_version`, it leaves an abbreviation to a single other. */
  readonly yields?: boolean;
}

export function specsOf(program: Program, call: Call, report: Report): Spec[] {
  const all = argumentsOf(call.token);
  const [first = []] = splitAt(all, ',', '=>');
  if (call.library === 'Getopt::Std') return letters(program, call, all, report);

  const hasSource = /from(?:array|string)$/i.test(call.name);
  if (hasSource && !sourceLine(program, first).includes('@ARGV')) {
    const source = excerptOf(program, first);
    report(call.token, `these options were read from ${source}, and not from the command line`);
  }
  const nodes = hasSource ? all.slice(first.length + 1) : all;
  const [head = []] = splitAt(nodes, ',', '=>');
  const store = storeOf(program, head);
  const list = store ? nodes.slice(head.length + 1) : nodes;
  const values = evaluate(program, list);

  reportChanges(program, list, report);
  return values.flatMap((value, index) => {
    if (isDestination(value, values[index - 1])) return [];
    const [text, [where]] = [constantText(value), value.from];
    if (text === undefined) {
      report(where, `specs are built at run time: ${excerptOf(program, value.from)}`);
      return [];
    }
    const parts = partsOf(text, (why) => report(where, why));
    if (!parts) return [];
    if (value.condition) {
      report(value.condition, `whether ${quote(text)} is a spec depends on a condition`);
    }
    const next = values[index + 1];
    const given = next && isDestination(next, value) ? next : undefined;
    const line = lineOf(program, value, text);
    return { ...parts, ...linked(program, call, parts, given, store), line, call };
  });
}

/** `getopts('vo:', \%opt)`, or `getopt('o')`, which names only the letters that take a value. */
function letters(program: Program, call: Call, nodes: readonly Node[], report: Report): Spec[] {
  const [first = [], second = []] = splitAt(nodes, ',', '=>');
  const [value] = evaluate(program, first);
  const text = constantText(value);
  if (text === undefined || value?.condition) {
    report(call.token, `specs are built at run time: ${excerptOf(program, first)}`);
  }
  const allTakeValues = !call.name.endsWith('s');
  if (allTakeValues) report(call.token, 'getopt took any other letter as a flag; declare those');

  const store = storeOf(program, second);
  const found = [...(text ?? '').matchAll(/([^\s:]) *(:?)/g)];
  // Getopt::Std goes by a letter's first mention, and Getopt::Long by its last.
  return found
    .filter(([, letter], index) => found.findIndex(([, other]) => other === letter) === index)
    .flatMap(([, letter = '', colon]) => {
      if (!canNameAnOption(letter)) {
        report(call.token, `${quote(letter)} cannot name an option`);
        return [];
      }
      const parts = { names: [letter], ending: colon || allTakeValues ? '=s' : '' };
      const { line } = call.token;
      return { ...parts, ...linked(program, call, parts, undefined, store), line, call };
    });
}

/** The hash that gets the values, if the first argument is one. */
function storeOf(program: Program, nodes: readonly Node[]): Place | undefined {
  const [value] = evaluate(program, nodes);
  if (value?.kind === 'reference') return value.place.sigil === '%' ? value.place : undefined;
  const [target = []] = splitAt(nodes, '=');
  const place = placeOf(target);
  if (place?.sigil !== '$' || valueAt(program, place, place.last).kind === 'text') return undefined;
  // In `$spec => \$value`, the variable is a spec.
  const next = sibling(nodes.at(-1), 2);
  return /^(?:\\|sub)$/.test(symbolOf(next)) ? undefined : place;
}

function isDestination({ kind, from }: Value, before: Value | undefined): boolean {
  if (kind === 'text' || !before || !/^(?:text|unknown)$/.test(before.kind)) return false;
  return (
    kind !== 'unknown' || symbolOf(sibling(from[0], -1)) === '=>' || symbolOf(from[0]) === '\\'
  );
}
