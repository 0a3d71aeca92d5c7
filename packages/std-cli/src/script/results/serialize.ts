// Turns values into text that shows no secret, and that cannot break a row or drive a terminal.

import { isError } from '../../messages/guards.js';
import { harmlessJson, printable } from '../../messages/wording.js';

type Mask = (text: string) => string;

const RECORDS_PER_BATCH = 1000;
const ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};
const BREAKS_A_ROW = /[\t\n\r\u2028\u2029]/g;

export function cellText(value: unknown, mask: Mask): string {
  const text = mask(textOf(value, mask));
  return printable(text.replace(BREAKS_A_ROW, (character) => ESCAPES[character] ?? character));
}

/** Indented JSON, in pieces that each end a line. */
export function* jsonLines(value: object, mask: Mask): Generator<string> {
  if (!Array.isArray(value) || value.length === 0) {
    yield stringify(value, mask, 2);
    return;
  }
  yield '[';
  for (let start = 0; start < value.length; start += RECORDS_PER_BATCH) {
    const end = start + RECORDS_PER_BATCH;
    const items = stringify(value.slice(start, end), mask, 2).slice('[\n'.length, -'\n]'.length);
    yield end < value.length ? `${items},` : items;
  }
  yield ']';
}

function textOf(value: unknown, mask: Mask): string {
  if (typeof value === 'string') return value;
  if (['number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  if (typeof value !== 'object' || value === null) return '';
  // A Date, a URL and their like read as they do in the JSON.
  const data: unknown = JSON.parse(stringify(value, mask));
  if (typeof data !== 'object' || data === null) return textOf(data, mask);
  const isFlatList = Array.isArray(data) && data.every((item) => typeof item !== 'object');
  return isFlatList ? data.join(',') : JSON.stringify(data);
}

function stringify(value: object, mask: Mask, indent = 0): string {
  const json = JSON.stringify(value, (_, part: unknown) => jsonValue(part, mask), indent);
  return harmlessJson(json);
}

/** Masking value by value keeps the JSON valid, whatever a secret looks like. */
function jsonValue(value: unknown, mask: Mask): unknown {
  if (typeof value === 'string' || typeof value === 'bigint') return mask(String(value));
  if (typeof value === 'number') {
    const shown = mask(String(value));
    return shown === String(value) ? value : shown;
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  // JSON.stringify would give `{}` for each of these.
  if (value instanceof Set) return [...value];
  if (isError(value)) return mask(value.message);
  const isMap = value instanceof Map;
  if (!isMap && Object.keys(value).every((key) => mask(key) === key)) return value;
  const entries: [unknown, unknown][] = isMap ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, part]) => [mask(String(key)), part]));
}
