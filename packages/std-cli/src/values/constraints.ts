// Holds one setting to the limits that its author declared.

import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { didYouMean } from '../messages/suggest.js';
import { authorMistake, causeOf, either, masked, userMistake } from '../messages/wording.js';
import { shown, whyUnexpected } from '../parse/assignment.js';
import type { Field, Scalar } from '../model/model.js';
import { originsOf, secretsOf, valueOf, type Entry, type Setting } from './merge.js';

/** So many characters in a row of a secret are too many to show. */
const SHORTEST_LEAK = 5;

export function checkLimits(setting: Setting, cwd: string): void {
  const { field, entries } = setting;
  const checked: readonly Entry[] =
    field.shape === 'single'
      ? [{ value: valueOf(setting) as Scalar, origin: originsOf(setting) }]
      : entries;
  for (const { value, origin } of checked) {
    const why = whyOutside(field, value) ?? whyUnusable(field, String(value), cwd);
    if (why) throw userMistake(origin, why);
  }
}

/** The setting's value, or what its `validate` makes of it. */
export function validated(setting: Setting): unknown {
  const { field } = setting;
  const { validate } = field.details;
  const value = valueOf(setting);
  if (!validate) return value;

  let output: unknown;
  try {
    // Some schemas are functions too, so the mark of a schema is looked for first.
    output =
      '~standard' in validate ? validate['~standard'].validate(value) : validate(value as never);
  } catch (error) {
    throw rejected(setting, causeOf(error));
  }
  if (output instanceof Promise) {
    output.catch(() => undefined);
    throw authorMistake(`the validate of '${field.spec}' must not be asynchronous`);
  }
  if (!('~standard' in validate)) {
    // Except for a flag, a boolean is the verdict of a predicate, and no new value.
    const isVerdict = typeof output === 'boolean' && field.type !== 'flag';
    if (isVerdict && !output) throw rejected(setting, '');
    return isVerdict || output === undefined ? value : output;
  }

  const result = output as { value?: unknown; issues?: readonly { message: string }[] };
  if (result.issues) {
    throw rejected(setting, result.issues.map(({ message }) => message).join('; '));
  }
  return result.value;
}

function whyOutside(field: Field, value: Scalar): string | undefined {
  const { choices, min = -Infinity, max = Infinity, pattern, secret } = field.details;
  if (choices && !choices.includes(value as string | number)) {
    if (secret) return whyUnexpected(field, 'one of its choices', value);
    const names = choices.map(String);
    return whyUnexpected(field, either(names), value) + didYouMean(String(value), names);
  }
  if (typeof value === 'number') {
    if (value < min) return whyUnexpected(field, `at least ${min}`, value);
    if (value > max) return whyUnexpected(field, `at most ${max}`, value);
  }
  // Unlike test, search keeps no state in a pattern that has the g flag.
  if (pattern && String(value).search(pattern) < 0) {
    return `${field.label} must match ${pattern}, but got ${shown(field, value)}`;
  }
  return undefined;
}

function whyUnusable(field: Field, file: string, cwd: string): string | undefined {
  const { type } = field.details;
  if ((type !== 'readable' && type !== 'writable') || file === '-') return undefined;
  const cannot = `${field.label}: cannot ${type === 'readable' ? 'read' : 'write'} ${shown(field, file)}`;
  if (file === '' || file.includes('\0')) return `${cannot}: it is not a file's name`;
  try {
    const path = resolve(cwd, file);
    if (type === 'readable') accessSync(path, constants.R_OK);
    else if (statSync(path, { throwIfNoEntry: false })) accessSync(path, constants.W_OK);
    else accessSync(`${dirname(path)}/`, constants.W_OK);
    return undefined;
  } catch (error) {
    return `${cannot}: ${causeOf(error)}`;
  }
}

function rejected(setting: Setting, reason: string): Error {
  const { field } = setting;
  const what =
    field.shape === 'single' ? `value ${shown(field, valueOf(setting) as Scalar)}` : 'values';
  // The reason is the author's or a library's, and may well repeat the value, or a part of it.
  const secrets = secretsOf(setting);
  const safe = masked(reason, secrets);
  const why = safe && !secrets.some((secret) => quotesPartOf(secret, safe)) ? `: ${safe}` : '';
  return userMistake(originsOf(setting), `invalid ${what} for ${field.label}${why}`);
}

function quotesPartOf(secret: string, text: string): boolean {
  for (let at = 0; at + SHORTEST_LEAK <= text.length; at++) {
    if (secret.includes(text.slice(at, at + SHORTEST_LEAK))) return true;
  }
  return false;
}
