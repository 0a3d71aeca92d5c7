// Getopt::Long's three kinds of number. Underscores may stand between digits, as in Perl.

import type { Origin } from '../messages/wording.js';
import type { Field, NumberType } from '../model/model.js';
import { unexpected } from './assignment.js';

const PATTERNS: Record<NumberType, RegExp> = {
  integer: /^[-+]?_*\d[\d_]*/,
  extended: /^(?:[-+]?_*[1-9][\d_]*|0x_*[\da-f][\da-f_]*|0b_*[01][01_]*|0[0-7_]*)/i,
  number: /^[-+]?(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?/i,
};

const DESCRIPTIONS: Record<NumberType, string> = {
  integer: 'an integer',
  extended: 'an integer (decimal, 0x hex, 0b binary or 0 octal)',
  number: 'a number',
};

/** The number that `text` starts with, as it is written there. */
export function leadingNumber(field: Field, text: string): string | undefined {
  return PATTERNS[field.type as NumberType].exec(text)?.[0];
}

export function isNumber(field: Field, text: string): boolean {
  return leadingNumber(field, text) === text;
}

export function describeNumber(field: Field): string {
  return DESCRIPTIONS[field.type as NumberType];
}

export function toNumber(field: Field, text: string, origin: Origin): number {
  if (!isNumber(field, text)) throw unexpected(field, describeNumber(field), text, origin);
  const digits = text.replaceAll('_', '');
  const octal = field.type === 'extended' && /^0\d/.test(digits);
  const value = octal ? parseInt(digits, 8) : Number(digits);

  if (field.type === 'number') {
    if (Number.isFinite(value)) return value;
    throw unexpected(field, `a number within +/-${Number.MAX_VALUE}`, text, origin);
  }
  // Adding 0 turns -0 into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  throw unexpected(field, `an integer within +/-${Number.MAX_SAFE_INTEGER}`, text, origin);
}
