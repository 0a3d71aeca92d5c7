// Warns of a value that is read by the rules, but is probably not what its writer meant.

import { quote } from '../../messages/wording.js';
import { valuesNeeded, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { findWhole } from '../../parse/names.js';
import { looksLikeOption } from '../../parse/word.js';
import { variable } from '../context.js';
import { endsInBackslash, example, wholeValue } from './suggest-quoting.js';
import { HEADING } from './parts.js';
import type { Cursor, LineWord } from './syntax.js';

type Why = (() => string) | undefined;
type Check = (word: LineWord, option: Option, cursor: Cursor, at: number) => Why;

/** The word that was last looked at. Under `split`, each of its items brings it here. */
let checked: LineWord | undefined;

export function warnOfValue(assignment: Assignment & { value: unknown }, cursor: Cursor): void {
  const at = cursor.words.length - cursor.pending.length - 1;
  const word = cursor.words[at];
  if (!word || word === checked) return;
  checked = word;
  const checks = [keptVariable, swallowedHeading, escapedSpace, spacedEquals];
  if (assignment.value === word.text) checks.push(swallowedFlag);
  for (const check of checks) {
    const why = check(word, assignment.field as Option, cursor, at);
    if (why) cursor.scope.warn(word.origin, why);
  }
}

const keptVariable: Check = ({ expansion, pieces, text }, { label, details }, { context }) => {
  const expandable = pieces?.map((piece) => (piece.mark === "'" ? ' ' : piece.text)).join('');
  const windows = /%([A-Za-z_]\w+)%/.exec(expandable ?? text)?.[1];
  const name = expansion?.kept ?? (windows && variable(context.env, windows) && windows);
  if (!name) return undefined;
  // The name would be a part of the secret.
  const shown = details.secret ? 'NAME' : name;
  const written = expansion?.kept ? `$${shown}` : `%${shown}%`;
  return () =>
    `${written} stays as text in the value of ${label}; ` +
    `write \${${shown}} for the variable, or use single quotes to keep the text`;
};

/** After `--channel #ops`, whose value is a comment, the next line's option becomes the value. */
const swallowedFlag: Check = (word, { label }, { words, names }, at) => {
  const [flag, name = ''] = /^--?([^=]+)/.exec(word.text) ?? [];
  const before = words[at - 1];
  if (!before || before.line === word.line || !findWhole(names, name)) return undefined;
  return () => `${flag} is read as the value of ${label} above it`;
};

const swallowedHeading: Check = ({ line, text, start }, option, { lines }) => {
  const source = lines[line] ?? '';
  const isOptional = valuesNeeded(option) < option.most;
  if (!isOptional || source[start] !== '[' || !HEADING.test(source)) return undefined;
  const shown = option.details.secret ? 'this line' : quote(text);
  return () =>
    `${shown} is no heading here, but the value of ${option.label} above it; ` +
    'if that is meant, quote it';
};

/** Where an option takes one value, the second half is a stray word, and so a mistake. */
const escapedSpace: Check = (word, option, cursor, at) => {
  const [before, next] = [cursor.words[at - 1], cursor.words[at + 1]];
  if (option.most < 2 || !endsInBackslash(word) || next?.line !== word.line) return undefined;
  if (looksLikeOption(next.text, cursor.names.dialect)) return undefined;
  if (before?.line === word.line && endsInBackslash(before)) return undefined;
  return () => {
    const words = wholeValue(at, cursor);
    const value = words.slice(
      0,
      words.findIndex((each) => !endsInBackslash(each)) + 1 || undefined,
    );
    const fix = example(value, option, cursor);
    return `a backslash does not join words, so ${option.label} gets them apart; use quotes${fix}`;
  };
};

const spacedEquals: Check = ({ line, start }, { label, shape }, { lines }) =>
  shape !== 'map' && /^=[\w"'~/]/.test((lines[line] ?? '').slice(start, start + 2))
    ? () => `the value of ${label} starts with '='; remove that, or quote the value if it is meant`
    : undefined;
