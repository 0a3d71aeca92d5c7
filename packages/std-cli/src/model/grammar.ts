// Reads one spec, such as `l|league-name=s@` or `[files...]`. ../types/grammar.ts is its twin for the compiler.

import { authorMistake } from '../messages/wording.js';
import { flagOf, type Field, type FieldDetails, type Option, type ValueType } from './model.js';
import type { Keys } from './declaration.js';

type Modifier = Pick<Option, 'type' | 'shape' | 'negatable' | 'fewest' | 'most' | 'bare'>;

const NAME = /^[\w\xc0-\ud7ff][-\w\xc0-\ud7ff]*$/;
const WITH_VALUE =
  /^(?<sign>[=:])(?<letter>[sinof])(?<mark>[@%]?)(?:\{(?<min>\d*)(?<comma>,?)(?<max>\d*)\})?$/;
const WITH_FALLBACK = /^:(?:(0[0-7]+|0x[\da-f]+|0b[01]+)|(-?\d+))([@%]?)$/i;
const ARGUMENT = /^(?:<(.*?)(\.\.\.)?>|\[(.*?)(\.\.\.)?\])$/;

const TYPES = { s: 'string', i: 'integer', n: 'integer', o: 'extended', f: 'number' } as const;
const FLAG: Modifier = { type: 'flag', shape: 'single', negatable: false, fewest: 0, most: 0 };

export function parseOptionSpec(spec: string, keys?: Keys): Omit<Option, 'details' | 'owner'> {
  const end = spec.search(/[!+=:]|$/);
  const written = spec.slice(0, end);
  const names = written
    .split('|')
    .map((name) => (name[0] === '-' ? name.replace(/^-+/, '') : name));
  const odd = names.find((name) => !canNameAnOption(name));
  if (odd !== undefined) throw badSpec(spec, whyNotAName(odd));

  const name = longestOf(names);
  const modifier = parseModifier(spec, spec.slice(end));
  return { spec, names, name, key: keyOf(name, keys), label: flagOf(name), ...modifier };
}

export function parseArgumentSpec(spec: string, details: FieldDetails, keys?: Keys): Field {
  const [, needed, neededList, optional, optionalList] = ARGUMENT.exec(spec) ?? [];
  const name = needed ?? optional;
  if (name === undefined || name === '_' || !isName(name)) {
    throw badSpec(spec, "an argument is written '<name>', '[name]', '<name...>' or '[name...]'");
  }
  const { type } = details;
  const valueType: ValueType = type === 'integer' || type === 'number' ? type : 'string';
  return {
    spec,
    name,
    key: keyOf(name, keys),
    label: `<${name}>`,
    type: valueType,
    shape: (neededList ?? optionalList) ? 'list' : 'single',
    details: needed === undefined ? details : { ...details, required: true },
  };
}

export function isName(text: string): boolean {
  return NAME.test(text);
}

/** `db:migrate` too. */
export function canNameACommand(text: string): boolean {
  return text.split(':').every(isName);
}

export function canNameAnOption(text: string): boolean {
  return text === '?' || NAME.test(text);
}

/** The name that gives the key: the longest, and the first on a tie. */
export function longestOf(names: readonly string[]): string {
  return names.reduce((best, name) => (name.length > best.length ? name : best), '');
}

/** What `abbreviate` adds: `in`, `inf`, `infi` and `infil`, for `i|infile`. */
export function namesBetween(names: readonly string[]): string[] {
  return names
    .flatMap((name) => [...name].map((_, end) => name.slice(0, end)))
    .filter((start) => !names.includes(start) && names.some((name) => start.startsWith(name)));
}

export function keyOf(name: string, keys: Keys = 'snake'): string {
  if (keys === 'snake') return name.replaceAll('-', '_');
  return name.replace(/[-_]+(.?)/g, (_, first: string) => first.toUpperCase());
}

export function badSpec(spec: string, why: string): TypeError {
  return authorMistake(`bad spec '${spec}': ${why}`);
}

function whyNotAName(text: string): string {
  if (text === '') return 'a name is empty';
  return `'${text}' is not a name: use letters, digits, - and _`;
}

function parseModifier(spec: string, text: string): Modifier {
  if (text === '') return FLAG;
  if (text === '!') return { ...FLAG, negatable: true };
  if (text === '+') return { ...FLAG, type: 'count' };
  if (text === ':+') return { ...FLAG, type: 'integer', most: 1, bare: 'increment' };

  const { sign, letter, mark, min, comma, max } = WITH_VALUE.exec(text)?.groups ?? {};
  if (!letter) return parseFallback(spec, text);
  const fewest = min ? +min : Number(sign === '=');
  const most = max ? +max : comma ? Infinity : min ? +min : 1;
  if (most === 0 || most < fewest) throw badSpec(spec, 'in {min,max}, max is 0 or less than min');

  const shape = shapeOf(mark || (min === undefined ? '' : '@'));
  return { type: TYPES[letter as keyof typeof TYPES], shape, negatable: false, fewest, most };
}

/** `:5`, or `:0644`, which makes the option an `o`. */
function parseFallback(spec: string, text: string): Modifier {
  const [, radix, decimal, mark] = WITH_FALLBACK.exec(text) ?? [];
  if (!radix && !decimal) {
    throw badSpec(spec, `'${text}' is not !, +, =T, :T, :NUMBER or :+, where T is s, i, o or f`);
  }
  const bare = Number(radix?.replace(/^0(?=\d)/, '0o') ?? decimal);
  return { ...FLAG, type: radix ? 'extended' : 'integer', shape: shapeOf(mark), most: 1, bare };
}

function shapeOf(mark: string | undefined): Field['shape'] {
  return mark === '@' ? 'list' : mark === '%' ? 'map' : 'single';
}
