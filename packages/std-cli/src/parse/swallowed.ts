// Notices an option that was taken for another's value, as in `--tag $EMPTY --dry-run`.

import { unlessMistake, UsageError } from '../messages/errors.js';
import { printable } from '../messages/wording.js';
import type { Field } from '../model/model.js';
import type { Assignment } from './assignment.js';
import type { Names } from './names.js';
import { scan } from './scanner.js';
import { looksLikeOption, pendingOf } from './word.js';

/** Adds a warning to the line, or under `strict_values` throws. `word` is the last that the assignment took. */
export function checkSwallowed(
  assignment: Assignment,
  word: string,
  names: Names,
  line: { warnings?: string[] },
): void {
  if (!swallowsOption(assignment, word, names)) return;
  const { strictValues } = names.dialect;
  const why = whySwallowed(assignment.field, word, strictValues);
  if (strictValues) throw new UsageError(why);
  (line.warnings ??= []).push(why);
}

function swallowsOption(assignment: Assignment, word: string, names: Names): boolean {
  if (assignment.action !== 'set' || !looksLikeOption(word, names.dialect)) return false;
  const { value, key } = assignment;
  // In `--ssh-args '-v -x'` the quotes say what is meant.
  if (![value, key, `${key}=${value}`].includes(word) || /^[^=]*\s/.test(word)) return false;
  // Only an option that is known can refuse its value.
  const tokens = unlessMistake(() => [...scan(pendingOf([word]), names)]) ?? [];
  return tokens.every(({ kind }) => kind === 'assignment' || kind === 'misused');
}

/** It shows no value, since one may be a secret. */
function whySwallowed({ label, details }: Field, word: string, isStrict: boolean): string {
  const flag = /^-[^-]../s.test(word) ? `${word.slice(0, 2)}...` : word.replace(/=.*/s, '=...');
  const shown = details.secret ? undefined : printable(flag);
  const option = shown ? `the option ${shown}` : 'the option after it';
  const cause = isStrict
    ? `${label} needs a value, but got ${option}`
    : `${label} took ${option} as its value`;
  return `${cause}; if that is meant, write ${label}=${shown ?? 'VALUE'}`;
}
