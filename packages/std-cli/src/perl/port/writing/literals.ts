// Prints data as JavaScript, laid out as Prettier would. A script's text is written only through here.

import { stringOf } from '../../values/quoting.js';

export const WIDTH = 100;

/** JavaScript to print as it is. It never holds a script's text unescaped. */
export class Code {
  constructor(readonly source: string) {}
}

/** `indent` is that of the line where the value starts, and `used` how much of the line is taken. */
export function literal(value: unknown, indent = '', used = 0): string {
  if (value instanceof Code) return value.source.replaceAll('\n', `\n${indent}`);
  const flat = oneLine(value);
  const fits = indent.length + used + flat.length < WIDTH && !flat.includes('\n');
  if (fits || typeof value !== 'object' || value === null || value instanceof RegExp) return flat;

  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    return block(
      '[]',
      value.map((item) => literal(item, inner)),
      indent,
    );
  }
  return block(
    '{}',
    Object.entries(value).map(([key, item]) => property(keyLiteral(key), item, inner)),
    indent,
  );
}

export function property(key: string, value: unknown, indent: string): string {
  const text = literal(value, indent, key.length + 2);
  const isTooLong =
    typeof value === 'string' && indent.length + key.length + text.length + 3 > WIDTH;
  return isTooLong && key.length > 4 ? `${key}:\n${indent}  ${text}` : `${key}: ${text}`;
}

/** Items in brackets, one a line. */
export function block(brackets: string, items: readonly string[], indent: string): string {
  const lines = items.map((item) => `${indent}  ${item},\n`).join('');
  return `${brackets.charAt(0)}\n${lines}${indent}${brackets.charAt(1)}`;
}

export function keyLiteral(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return `[${stringOf(key)}]`;
  return /^[A-Za-z_]\w*$/.test(key) ? key : stringOf(key);
}

function oneLine(value: unknown): string {
  if (typeof value === 'string') return stringOf(value);
  if (value instanceof Code) return value.source;
  if (value instanceof RegExp) return value.toString();
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${keyLiteral(key)}: ${oneLine(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}
