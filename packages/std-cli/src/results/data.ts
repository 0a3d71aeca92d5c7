// Turns what an author hands over into plain data, from which every form of a result is made.

import { isError } from '../messages/guards.js';
import { spellingsOf, withoutSpellings, type Counts } from '../messages/mask-secrets.js';
import { conceals, STYLE } from '../messages/palette.js';
import { ScriptError } from '../messages/script-error.js';
import { quote } from '../messages/wording.js';

export type Data = string | number | bigint | boolean | null | Data[] | DataRecord;
export type DataRecord = { [key: string]: Data };

/** What a text in a result becomes. */
export type TextFilter = (text: string) => string;

/** A secret up to this length, such as `postgres`, may well be a part of an ordinary word. */
const LONGEST_SHORT_SECRET = 8;

/** Masks secrets, of which it tells `onMask`, and drops colours unless they are wanted. */
export function textFilter(
  secrets: readonly string[],
  color: boolean,
  onMask: () => void,
): TextFilter {
  const spellings = spellingsOf(secrets);
  return (text) => {
    const plain = text.includes('\x1b')
      ? text.replace(STYLE, (style) => (conceals(style) ? style : ''))
      : text;
    const safe = withoutSpellings(plain, spellings, countsInResult);
    if (safe !== plain) onMask();
    return color && safe === plain ? text : safe;
  };
}

const countsInResult: Counts = (text, start, end) =>
  end - start > LONGEST_SHORT_SECRET ||
  !/[\p{L}\p{N}_]/u.test(text.charAt(start - 1) + text.charAt(end));

/** What an object stands for, one level down. JSON.stringify would give `{}` for most of these. */
export function unwrapped(given: unknown): unknown {
  if (typeof given !== 'object' || given === null) return given;
  const { toJSON } = given as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, '') : given;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype) return value;
  if (isError(value)) return value.message;
  const { types } = process.getBuiltinModule('node:util');
  if (types.isMap(value)) {
    return Object.fromEntries([...value].map(([key, part]) => [String(key), part]));
  }
  if (types.isRegExp(value)) return String(value);
  if (types.isBoxedPrimitive(value)) return value.valueOf();
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value;
}

/** As in JSON, a function or `undefined` is nothing. `within` are the objects around it. */
export function dataOf(
  given: unknown,
  filter: TextFilter,
  name = '',
  within: unknown[] = [],
): Data | undefined {
  const value = unwrapped(given);
  if (typeof value === 'string') return filter(value);
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value as Data | undefined;
  if (within.includes(given)) {
    throw new ScriptError(`cannot print the result: ${quote(name)} refers to what holds it`);
  }
  const inner = [...within, given];
  if (Array.isArray(value)) {
    return Array.from(value, (item) => dataOf(item, filter, name, inner) ?? null);
  }
  const pairs = Object.entries(value).map(([key, part]) => [key, dataOf(part, filter, key, inner)]);
  return Object.fromEntries(pairs.filter(([, part]) => part !== undefined)) as DataRecord;
}

export function isRecord(value: unknown): value is DataRecord {
  return typeof value === 'object' && value !== null;
}
