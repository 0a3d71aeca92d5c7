// Collects the configuration words that are in force at a call.

import { isDeepStrictEqual } from 'node:util';
import { quote } from '../../../messages/wording.js';
import { dialectOf, switchOf } from '../../../model/dialect.js';
import type { Report } from '../notes.js';
import { evaluate } from '../reading/expressions.js';
import { compareRuns, isCertain, runsBefore } from '../reading/order.js';
import {
  excerptOf,
  importsOf,
  functionName,
  sourceLine,
  type Program,
} from '../reading/program.js';
import { entryOf, listItems, constantText, type Value } from '../reading/value.js';
import {
  argumentsOf,
  isMethod,
  operandsAfter,
  sibling,
  symbolOf,
  type Node,
  type Token,
} from '../syntax/tree.js';
import { isCall, type Call } from './calls.js';

type Setting = readonly [where: Node, words: readonly Value[]];

/** Older scripts set these variables of Getopt::Long, and call no `Configure`. */
const VARIABLES = ['autoabbrev', 'getopt_compat', 'ignorecase', 'bundling', 'passthrough', 'order'];

/** Each in its usual spelling, to be read after std-cli's own defaults. */
export function wordsAt(program: Program, call: Call, report: Report): string[] {
  if (call.library === 'Getopt::Std') return ['require_order'];
  const words = [...imports(program), ...settings(program, call), ...variables(program)]
    .filter(([where]) => runsBefore(program, where, call.token))
    .sort(([a], [b]) => compareRuns(program, a, b))
    .flatMap(([where, values]) => {
      if (!isCertain(program, where, call.token)) {
        report(where, 'this configuration is set only on a condition; here it always holds');
      }
      return values.flatMap((value) => wordOf(program, value, report));
    });

  // CBSSports::Getopt sets these at each call, over whatever the script said.
  if (call.library === 'CBSSports::Getopt') {
    return [...words, 'no_auto_abbrev', 'no_ignore_case', 'bundling'];
  }
  const lenient = call.name === 'getopt_lenient' ? ['pass_through'] : [];
  return [
    'default',
    ...(call.library === 'Scriptalicious' ? ['bundling', ...lenient] : []),
    ...words,
  ];
}

/** The same rules in the fewest of these words. */
export function fewest(words: readonly string[]): readonly string[] {
  const without = (index: number): string[] => words.toSpliced(index, 1);
  const idle = words.findLastIndex((_, index) =>
    isDeepStrictEqual(dialectOf(without(index)), dialectOf(words)),
  );
  return idle < 0 ? words : fewest(without(idle));
}

function wordOf(program: Program, value: Value, report: Report): string[] {
  const [text, [where]] = [constantText(value), value.from];
  if (text === undefined) {
    report(where, `configuration is built at run time: ${excerptOf(program, value.from)}`);
    return [];
  }
  if (value.condition) report(value.condition, 'the configuration depends on a condition here');
  try {
    const [name, on] = switchOf(text);
    return name === 'allow_preset_override' ? [] : [on ? name : `no_${name}`];
  } catch {
    report(where, `std-cli has no configuration word ${quote(text)}`);
    return [];
  }
}

/** `use Getopt::Long 2.33 qw(:config bundling)` */
function imports(program: Program): Setting[] {
  return importsOf(program, 'Getopt::Long').flatMap((module): Setting[] => {
    const nodes = operandsAfter(module);
    const [first] = nodes;
    if (!first) return [];
    const isVersion = first.kind === 'number';
    const values = evaluate(program, nodes.slice(isVersion ? 1 : 0));
    const start = values.findIndex((value) => constantText(value) === ':config');
    const helps = isVersion && parseFloat(first.text) >= 2.3203;
    const implied = helps ? ['auto_help', 'auto_version'].map((word) => said(word, first)) : [];
    return [[first, [...implied, ...(start < 0 ? [] : values.slice(start + 1))]]];
  });
}

/** A parser object starts from the defaults, and has its own words. */
function settings(program: Program, call: Call): Setting[] {
  const names = ['Configure', 'config', 'configure', 'Parser'];
  return names
    .flatMap((name) => program.words.get(name) ?? [])
    .flatMap((token): Setting[] => {
      const given = (name: Node = token): Value[] => evaluate(program, argumentsOf(name));
      if (!isMethod(call.token)) return configures(program, token) ? [[token, given()]] : [];
      if (symbolOf(token) === 'configure' && isMethod(token)) return [[token, given()]];
      const isParser = symbolOf(token) === 'Getopt::Long::Parser';
      if (!isParser || symbolOf(sibling(token, -1)) === 'use') return [];
      const named = given(symbolOf(sibling(token, 1)) === '->' ? sibling(token, 2) : token);
      const config = entryOf(named, 'config');
      const words = config?.kind === 'unknown' ? [config] : listItems(config);
      return [[token, [said('default', token), ...words]]];
    });
}

function configures(program: Program, token: Token): boolean {
  if (/^&?Getopt::Long::(?:Configure|config)$/.test(token.text)) return isCall(token);
  const isImported = /^&?(?:CBSSports::Getopt::)?Configure$/.test(token.text);
  const isOwn = program.subs.has(functionName(token)) || isMethod(token);
  return isImported && !isOwn && isCall(token);
}

function variables(program: Program): Setting[] {
  return VARIABLES.flatMap((name) =>
    (program.writes.get(`$Getopt::Long::${name}`) ?? []).map(({ place, operands }): Setting => {
      const code = sourceLine(program, operands);
      const isOff = /^(?:0|undef|''|"")$|REQUIRE_ORDER/.test(code);
      const word = name === 'order' ? 'permute' : name;
      const strong = code === '2' && { bundling: '_override', ignorecase: '_always' }[name];
      return [place.first, [said(`${isOff ? 'no_' : ''}${word}${strong || ''}`, place.first)]];
    }),
  );
}

function said(text: string, where: Node): Value {
  return { kind: 'text', text, from: [where] };
}
