// Warns of a value that is read by the rules, but is probably not what its writer meant.

import { quote } from '../../messages/wording.js';
import { takesValue, valuesNeeded, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { findWhole } from '../../parse/names.js';
import { looksLikeOption } from '../../parse/word.js';
import { variable } from '../context.js';
import {
  endsInBackslash,
  example,
  mayShowSecret,
  quotedValue,
  wholeValue,
} from './suggest-quoting.js';
import { HEADING } from './parts.js';
import type { Cursor, LineWord } from './syntax.js';

type Why = (() => string) | undefined;
type Check = (word: LineWord, option: Option, cursor: Cursor, at: number) => Why;

/** `word` is the last that the scanner took for the assignment. */
export function warnOfValue(assignment: Assignment, word: LineWord, cursor: Cursor): void {
  if (assignment.action !== 'set') return;
  const { value, field } = assignment;
  if (cursor.warned.has(word) || !takesValue(field)) return;
  cursor.warned.add(word);

  const at = cursor.words.length - cursor.pending.length - 1;
  const checks = [keptQuotes, keptVariable, swallowedHeading, escapedSpace, spacedEquals];
  if (value === word.text) checks.push(swallowedFlag);
  for (const check of checks) {
    const why = check(word, field as Option, cursor, at);
    if (why) cursor.scope.warn(word.origin, why);
  }
}

/** For an option that is passed through, whose value may be anyone's secret. */
export function warnOfPassedWord({ ifGrouped, origin }: LineWord, { scope }: Cursor): void {
  if (ifGrouped) scope.warn(origin, () => whyQuotesKept('an option that is passed through'));
}

const keptQuotes: Check = (word, option, cursor, at) => {
  const { ifGrouped } = word;
  if (!ifGrouped) return undefined;
  return () => {
    const covered = cursor.words
      .slice(at)
      .filter(({ line, start }) => line === word.line && start < ifGrouped.end);
    const ways = mayShowSecret(covered, option, cursor)
      ? []
      : [word, ifGrouped].map((reading) => quotedValue([reading], option, cursor));
    return whyQuotesKept(`the value of ${option.label}`, ...ways);
  };
};

function whyQuotesKept(subject: string, asText?: string, asGroup?: string): string {
  const fix =
    asText && asGroup
      ? `write ${asText} to keep them, or ${asGroup} to remove them`
      : 'put the whole value in double quotes, with the single quotes or without them';
  return `the single quotes in ${subject} are kept, though an earlier version removed them; ${fix}`;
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
