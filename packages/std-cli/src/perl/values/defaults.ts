// Turns a literal into the default of a placeholder with a given type.

import type { Reader } from '../reader.js';
import { isNumeric, type ValueType } from './types.js';
import { interpolatedText, type Literal, type Scalar } from './literals.js';
import type { Value } from './predicates.js';
import { inTemplate, scalarOf } from './quoting.js';

/** A default, or one item of it. */
export interface DefaultItem {
  readonly value: Value;
  /** JavaScript that gives the value, where that depends on the environment. */
  readonly code?: string;
}

export function defaultItemsOf(
  literal: Literal,
  { type }: ValueType,
  isList: boolean,
  { env }: Reader,
): DefaultItem[] {
  if (literal.isList && !isList) {
    throw new SyntaxError("a list is the default only of '<x>...', or of what is repeatable");
  }
  return literal.items.flatMap((item): DefaultItem | [] => {
    const text = interpolatedText(item, (name) => env[name] ?? '');
    if (item.some((part) => typeof part !== 'string')) {
      if (isNumeric(type)) throw new SyntaxError('$ENV{} can stand only in a string');
      return { value: text, code: templateFor(item) };
    }
    // Where Perl wants no number or no list, it often has an empty string.
    if (text === '' && !literal.isList && (isList || isNumeric(type))) return [];
    return { value: isNumeric(type) ? numberFrom(text) : text };
  });
}

export function codeOf({ value, code }: DefaultItem): string {
  return code ?? scalarOf(value);
}

function numberFrom(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new SyntaxError('the type is a number, so its default must be one');
}

function templateFor(scalar: Scalar): string {
  const escaped = scalar.map((part) => (typeof part === 'string' ? inTemplate(part) : part));
  return `\`${interpolatedText(escaped, (name) => `\${process.env['${name}'] ?? ''}`)}\``;
}
