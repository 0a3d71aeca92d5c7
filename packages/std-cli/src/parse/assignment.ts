// What every source of values is turned into: a list of changes to fields, each with its origin.

import { MASK, quote, userMistake, type Origin } from '../messages/wording.js';
import type { UsageError } from '../messages/errors.js';
import type { Field, Scalar } from '../model/model.js';

/** `set` replaces a single value, appends to a list and fills one `key` of a map. */
export type Change =
  | { readonly action: 'set'; readonly value: Scalar; readonly key?: string | undefined }
  | { readonly action: 'add'; readonly value: number }
  | { readonly action: 'reset' };

export type Assignment = Change & { readonly field: Field; readonly origin: Origin };

/** A value as a message may show it. */
export function shown(field: Field, value: Scalar): string {
  if (field.details.secret) return MASK;
  return typeof value === 'string' ? quote(value) : String(value);
}

export function whyUnexpected(field: Field, expected: string, value: Scalar): string {
  return `${field.label} must be ${expected}, but got ${shown(field, value)}`;
}

export function unexpected(
  field: Field,
  expected: string,
  value: Scalar,
  origin: Origin,
): UsageError {
  return userMistake(origin, whyUnexpected(field, expected, value));
}
