// Notices an option that was taken for another's value, as in `--tag $EMPTY --dry-run`.

import { unlessMistake } from '../messages/errors.js';
import { printable } from '../messages/wording.js';
import type { Field } from '../model/model.js';
import type { Assignment } from './assignment.js';
import type { Names } from './names.js';
import { scan } from './scanner.js';
import { looksLikeOption, pendingOf } from './word.js';

/** `word` is the last that the assignment took. */
export function swallowsOption(assignment: Assignment, word: string, names: Names): boolean {
  if (assignment.action !== 'set' || !looksLikeOption(word, names.dialect)) return false;
  const { value, key } = assignment;
  // In `--ssh-args '-v -x'` the quotes say what is meant.
  if (![value, key, `${key}=${value}`].includes(word) || /^[^=]*\s/.test(word)) return false;
  // Only an option that is known can refuse its value.
  const tokens = unlessMistake(() => [...scan(pendingOf([word]), names)]) ?? [];
  return tokens.every(({ kind }) => kind === 'assignment' || kind === 'misused');
}

/** The warning, or under `strict_values` the mistake. It shows no value, since one may be a secret. */
export function whySwallowed({ label, details }: Field, word: string, isStrict: boolean): string {
  const flag = /^-[^-]../s.test(word) ? `${word.slice(0, 2)}...` : word.replace(/=.*/s, '=...');
  const shown = details.secret ? undefined : printable(flag);
  const option = shown ? `the option ${shown}` : 'the option after it';
  const cause = isStrict
    ? `${label} needs a value, but got ${option}`
    : `${label} took ${option} as its value`;
  return `${cause}; if that is meant, write ${label}=${shown ?? 'VALUE'}`;
}
