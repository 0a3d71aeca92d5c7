// Says what is wrong with an option line, and how to fix it.

import type { UsageError } from '../../messages/errors.js';
import { quote, userMistake, type Origin } from '../../messages/wording.js';
import { flagOf, type Command } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import type { Assignment } from '../../parse/assignment.js';
import type { Refusal, Token } from '../../parse/word.js';
import { example, hasSecrets, wholeValue } from './suggest-quoting.js';
import { HEADING, headingOf } from './parts.js';
import { whyNotAnOption } from './unexpected-words.js';
import type { Cursor, LineWord } from './syntax.js';

/** Throws, or in a suite's file warns and passes over what this tool is too old to know. */
export function refuse(
  token: Exclude<Token, { kind: 'assignment' }>,
  before: Assignment | undefined,
  cursor: Cursor,
): void {
  const { words, pending, scope, lines } = cursor;
  const { origin } = token.word;
  const at = words.length - pending.length - 1;
  if (token.kind === 'misused') {
    // The scanner has put the value back, and a placeholder may be what did not fit.
    const fault = words[at + 1]?.expansion?.fault ?? words[at]?.expansion?.fault;
    throw userMistake(origin, fault ?? token.why());
  }

  const word = words[at] as LineWord;
  if (token.kind === 'unknown') {
    if (!scope.isShared) throw userMistake(origin, whyUnknown(token, before, at, cursor));
    scope.warn(origin, () => `${token.why()}; the rest of this line is ignored`);
    return passOver(word, cursor);
  }
  if (token.kind === 'end-of-options') {
    throw userMistake(origin, "'--' cannot end the options in a file; remove it");
  }
  const heading = HEADING.exec(lines[word.line] ?? '')?.[1]?.trim();
  if (heading === undefined || (before?.field.details.secret && before.origin === origin)) {
    throw userMistake(origin, whyNotAnOption(before, at, cursor));
  }
  const written = quote(`[${heading}]`);
  if (!scope.isShared) {
    const why = scope.hasProfiles
      ? "a profile's heading is [profile NAME]"
      : 'this tool has no commands and no profiles, so its file has no headings';
    throw userMistake(origin, `stray word ${written}; ${why}`);
  }
  scope.warn(origin, () => `unknown heading ${written}; the lines below it are ignored`);
  pending.length = 0;
}

export function unclosed(mark: string, line: string, origin: Origin): UsageError {
  const fix = /[$~']/.test(line) ? 'put that \\ after the quote' : 'use single quotes';
  const escapedHint = line.includes('\\"') ? ` (\\" does not close it; ${fix})` : '';
  const hint = mark === '"' ? escapedHint : ' (double quotes around a value keep its apostrophe)';
  return userMistake(origin, `the quote ${mark} is not closed on this line${hint}`);
}

export function curlyQuote(origin: Origin): UsageError {
  return userMistake(origin, 'a curly quote does not group words; write a straight one (")');
}

export function wrongDash(origin: Origin): UsageError {
  return userMistake(origin, 'a word starts with a typographic dash; type - or --, or quote it');
}

/** An option that ends its line may have its values below, up to the next option or heading. */
function passOver(word: LineWord, { pending, lines }: Cursor): void {
  const endsLine = pending.at(-1)?.line !== word.line && !word.text.includes('=');
  const belongs = (next: LineWord | undefined): boolean => {
    if (!next || !endsLine) return next?.line === word.line;
    const source = lines[next.line] ?? '';
    if (source[next.start] === '[') return !HEADING.test(source);
    return !/^-[^\d.\s]/.test(source.slice(next.start, next.start + 2));
  };
  while (belongs(pending.at(-1))) pending.pop();
}

function whyUnknown(
  token: Refusal,
  before: Assignment | undefined,
  at: number,
  cursor: Cursor,
): string {
  const { text, origin } = token.word;
  const misplaced = whyMisplaced(text, cursor);
  const why = misplaced ?? token.why();
  const isShort = /^-[^-]/.test(text);
  const followsText =
    before?.action === 'set' && before.field.type === 'string' && before.origin === origin;
  const isWholeWord = cursor.words[at]?.text === text;
  if (misplaced || !followsText || !isWholeWord || (!isShort && why.endsWith('?)'))) return why;

  // What follows an option that we do not know may be a secret.
  const words = wholeValue(at - 1, cursor);
  const isSafe =
    !hasSecrets(cursor) && words.slice(1).every((word) => /^--?[a-z-]+$/i.test(word.text));
  const fix = isSafe ? example(words, before.field, cursor) : '';
  return `${why}; if it belongs to the value of ${before.field.label}, quote the whole value${fix}`;
}

function whyMisplaced(text: string, { scope, profile }: Cursor): string | undefined {
  const [flag] = text.split('=', 1);
  const root = scope.lineage[0] as Command;
  const has = ({ options }: Command): boolean =>
    options.some(({ names }) => names.some((name) => flagOf(name) === flag));
  const owner = scope.lineage.find(has) ?? allCommands(root).find(has);
  if (!owner || owner === root) return undefined;
  return `${flag} belongs to a command; put it below a line ${headingOf(profile, owner, root)}`;
}
