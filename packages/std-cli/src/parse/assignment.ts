// What every source of values is turned into: a list of changes to fields, each with its origin.

import { MASK, quote, userMistake, type Origin } from '../messages/wording.js';
import type { UsageError } from '../messages/errors.js';
import type { Field, Request, Scalar } from '../model/model.js';

/** `set` replaces a single value, appends to a list and fills one `key` of a map. */
export type Change =
  | { readonly action: 'set'; readonly value: Scalar; readonly key?: string | undefined }
  | { readonly action: 'add'; readonly value: number }
  | { readonly action: 'reset' };

export type Assignment = Change & {
  readonly field: Field;
  readonly origin: Origin;
  /** The former name that it was given under, as a warning shows it: `--zone`, `zone` or `ZONE`. */
  readonly formerName?: string | undefined;
  /** Why the value is only a placeholder. That is a mistake if no stronger layer replaces it. */
  readonly fault?: string | undefined;
};

/** What one source sets: the command line, the variables, or one part of a file. */
export interface Layer {
  readonly assignments: readonly Assignment[];
  /** A file's unknown options, under `pass_through`. */
  readonly passed?: readonly string[] | undefined;
  /** Where a file's relative paths start. */
  readonly folder?: string | undefined;
}

type Given = Extract<Assignment, { action: 'set' }>;

/** The last use of one of these standard options. */
export function requested(
  assignments: readonly Assignment[],
  ...requests: Request[]
): Given | undefined {
  return assignments.findLast((assignment): assignment is Given =>
    requests.includes(assignment.field.details.request as Request),
  );
}

/** A value as a message may show it. */
export function shown(field: Field, value: Scalar): string {
  if (field.details.secret) return MASK;
  // A lost value makes the next option the value, and that may be anyone's secret.
  return typeof value === 'string'
    ? quote(value.replace(/^(--[\w-]+=).+/s, `$1${MASK}`))
    : String(value);
}

export function whyUnexpected(field: Field, expected: string, value: Scalar): string {
  return (
    authorsWhy(field, value) ?? `${field.label} must be ${expected}, but got ${shown(field, value)}`
  );
}

/** The `error` detail, which stands in for our own words about a refused value. */
export function authorsWhy(field: Field, value: Scalar): string | undefined {
  const bare = shown(field, value).replace(/^'(.*)'$/s, '$1');
  const words = field.details.error?.replaceAll('{value}', () => bare);
  return words && `${field.label}: ${words}`;
}

export function unexpected(
  field: Field,
  expected: string,
  value: Scalar,
  origin: Origin,
): UsageError {
  return userMistake(origin, whyUnexpected(field, expected, value));
}
