// The schema of one option's value, in every form that a mapping may give it.

import { hasUnit, isPath, takesValue, type Option } from '../../model/model.js';
import { boundsOf } from '../../model/units.js';
import { withNotes } from '../fields.js';
import { mayMatchNumber, ownPattern } from './own-pattern.js';
import { booleanPattern, itemPattern, itemsPattern } from './patterns.js';

export type Schema = Readonly<Record<string, unknown>>;

/** No keyword says "a multiple of two items", so the first few multiples are listed. */
const USES_LISTED = 8;
const BOOLEANS = ['true', 'True', 'TRUE', 'false', 'False', 'FALSE'];

export function valueSchema(option: Option, note?: string): Schema {
  const { help, secret, deprecated, default: fallback } = option.details;
  return {
    description: withNotes(help, [note]) || undefined,
    default: secret ? undefined : fallback,
    deprecated: deprecated ? true : undefined,
    ...anyOf([
      ...formsOf(option),
      option.negatable && takesValue(option) && { const: false },
      { type: 'null' },
    ]),
  };
}

export function anyOf(forms: readonly (Schema | false | undefined)[]): Schema {
  const given = forms.filter((form) => form !== false && form !== undefined);
  return given.length > 1 ? { anyOf: given } : (given[0] ?? { not: {} });
}

function formsOf(option: Option): Schema[] {
  const { shape, fewest, details } = option;
  const withoutValue = option.bare === true ? [{ type: 'object', maxProperties: 0 }] : [];
  const scalars = [...scalarsOf(option), ...withoutValue];
  if (shape === 'single') return scalars;

  const items = shape === 'list' ? scalars : [text(itemsPattern(option))];
  const list = { type: 'array', items: anyOf(items), ...countsOf(option, 'Items') };
  const pairs = { additionalProperties: anyOf(scalars), ...countsOf(option, 'Properties') };
  return [
    ...(shape === 'map' ? [{ type: 'object', ...pairs }] : []),
    list,
    ...(fewest > 1 ? [] : items.filter(({ type }) => !details.split || type !== 'string')),
    ...(details.split === undefined ? [] : [text(itemsPattern(option, details.split))]),
  ];
}

/** The spec decides a value's type, so `7` will do for a string, and `"7"` for a number. */
function scalarsOf(option: Option): Schema[] {
  const { type, details } = option;
  if (hasUnit(option) && !details.choices) return quantitiesOf(option);
  if (type === 'string') return stringsOf(option);
  if (type === 'flag') return [{ type: 'boolean' }, { enum: [0, 1] }, text(booleanPattern())];

  const { choices, secret } = details;
  const { min = -Infinity, max = Infinity } = boundsOf({ details });
  const widest = type === 'number' ? Infinity : Number.MAX_SAFE_INTEGER;
  const least = Math.max(min, type === 'count' ? 0 : -widest);
  const most = Math.min(max, widest);
  const number = {
    type: type === 'number' ? type : 'integer',
    minimum: Number.isFinite(least) ? least : undefined,
    maximum: Number.isFinite(most) ? most : undefined,
    enum: choices && !secret ? [...new Set(choices)] : undefined,
  };
  const switches = [false, true].filter((on) => type === 'count' && +on >= min && +on <= max);
  return [
    number,
    ...(type === 'extended' && (choices ?? details.max) !== undefined ? [asOctal(number)] : []),
    text(`^${itemPattern(option)}$`),
    ...switches.flatMap((on) => [{ const: on }, text(booleanPattern(on))]),
  ];
}

/** To YAML 1.2, `0644` is the decimal 644. */
function asOctal(number: {
  minimum?: unknown;
  maximum?: unknown;
  enum?: unknown[] | undefined;
}): Schema {
  const digitsOf = (value: unknown): number => Number(Math.trunc(Number(value)).toString(8));
  return {
    type: 'integer',
    minimum: digitsOf(Math.max(0, Number(number.minimum))),
    maximum: digitsOf(number.maximum),
    enum: number.enum?.map(digitsOf),
  };
}

/** A bare number is a size in bytes, or a duration of 0. The bounds of other texts go unchecked. */
function quantitiesOf(option: Option): Schema[] {
  const { min = 0, max = Number.MAX_SAFE_INTEGER } = boundsOf(option);
  const maximum = option.details.type === 'size' ? max : 0;
  const bare = min <= maximum ? [{ type: 'integer', minimum: min, maximum }] : [];
  return [text(`^${itemPattern(option)}$`), ...bare];
}

function stringsOf(option: Option): Schema[] {
  const { choices, secret } = option.details;
  const pattern = ownPattern(option);
  const fits = (value: unknown): boolean => !pattern || pattern.test(String(value));
  if (choices && !secret) {
    return [anyOf([enumOf(choices.filter(fits).flatMap((word) => [word, ...typed(word)]))])];
  }
  return [
    { type: 'string', pattern: pattern?.source, minLength: isPath(option) ? 1 : undefined },
    (!pattern || mayMatchNumber(pattern)) && { type: 'number' },
    pattern ? enumOf(BOOLEANS.filter(fits).flatMap(typed)) : { type: 'boolean' },
  ].filter((form) => form !== false);
}

/** What a word is to an editor when it stands without quotes: `3.10` is the number 3.1. */
function typed(choice: string | number): (number | boolean)[] {
  const word = String(choice);
  if (BOOLEANS.includes(word)) return [/^t/i.test(word)];
  return /^[-+.\d]\S*$/.test(word) && Number.isFinite(Number(word)) ? [Number(word)] : [];
}

function enumOf(values: readonly unknown[]): Schema | false {
  return values.length > 0 && { enum: [...new Set(values)] };
}

/** As many values as whole uses of a `{min,max}` spec could give. */
function countsOf({ fewest, most }: Option, of: 'Items' | 'Properties'): Schema {
  if (fewest <= 1) return {};
  const ranges: Schema[] = [];
  for (let uses = 0; ; uses++) {
    const isLast = uses > 0 && (uses * most + 1 >= (uses + 1) * fewest || uses > USES_LISTED);
    ranges.push({
      [`min${of}`]: uses * fewest,
      [`max${of}`]: isLast ? undefined : uses * most || 0,
    });
    if (isLast) return anyOf(ranges);
  }
}

function text(pattern: string): Schema {
  return { type: 'string', pattern };
}
