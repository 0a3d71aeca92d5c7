// Writes data as text that cannot break a row or drive a terminal.

import { conceals, STYLE } from '../messages/palette.js';
import { harmless, harmlessJson, printable } from '../messages/wording.js';
import type { Data, DataRecord } from './data.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};
const BREAKS_A_ROW = /[\t\n\r\u2028\u2029]/g;

export function jsonText(value: Data, indent = 0): string {
  const withDigits = (_: string, part: unknown): unknown =>
    typeof part === 'bigint' ? String(part) : part;
  return harmlessJson(JSON.stringify(value, withDigits, indent));
}

export function fieldOf(record: DataRecord, key: string): Data {
  return Object.hasOwn(record, key) ? (record[key] ?? null) : null;
}

/** Any colours that are still in the text are wanted, and end with the cell. */
export function cellText(value: Data): string {
  const text = flatText(value);
  if (!/[^ -~]/.test(text)) return text;
  const parts = text.replace(BREAKS_A_ROW, (mark) => ESCAPES[mark] ?? mark).split(STYLE);
  const shown = parts
    .map((part, at) => (at % 2 && !conceals(part) ? part : printable(part)))
    .join('');
  return shown.includes('\x1b') ? `${shown}\x1b[0m` : shown;
}

/** Text that a spreadsheet would take for a formula gets a leading `'`. */
export function csvField(value: Data): string {
  const flat = flatText(value);
  const isFormula = typeof value !== 'number' && /^(?:[\t\r]|\s*[-+=@])/.test(flat);
  const text = (isFormula ? "'" : '') + flat.split('\r').map(harmless).join('\r');
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function flatText(value: Data): string {
  if (typeof value !== 'object') return String(value);
  if (value === null) return '';
  const isFlatList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return isFlatList
    ? (value as string[]).join(',')
    : jsonText(value).replace(/\\u001b\[[\d;:]*m/g, '');
}
