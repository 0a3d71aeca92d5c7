// Says what is wrong with an option line, and how to fix it.

import { quote, userMistake } from '../../messages/wording.js';
import { flagOf, type Command, type Option } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import type { Assignment } from '../../parse/assignment.js';
import type { Refusal, Token } from '../../parse/word.js';
import { whyForeignHeading } from './foreign-formats.js';
import { skipsValues } from './ignored-options.js';
import { example, hasSecrets, wholeValue } from './suggest-quoting.js';
import { HEADING, headingOf } from './parts.js';
import { whyNotAnOption } from './unexpected-words.js';
import type { Cursor, LineWord } from './syntax.js';

/** Throws, or in a suite's file warns and skips what this tool is too old to know. */
export function refuse(
  token: Exclude<Token, { kind: 'assignment' }>,
  before: Assignment | undefined,
  cursor: Cursor,
): void {
  if (skipsValues(token, before, cursor)) return;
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
    return skipOption(word, cursor);
  }
  if (token.kind === 'end-of-options') {
    throw userMistake(origin, "'--' cannot end the options in a file; remove it");
  }
  const heading = HEADING.exec(lines[word.line] ?? '')?.[1]?.trim();
  if (heading === undefined || (before?.field.details.secret && before.origin === origin)) {
    throw userMistake(origin, whyNotAnOption(before, at, cursor));
  }
  const written = quote(`[${heading}]`);
  const foreign = whyForeignHeading(heading, cursor, word.line);
  if (!scope.isShared) {
    const why = scope.hasProfiles
      ? "a profile's heading is [profile NAME]"
      : 'this tool has no commands and no profiles, so its file has no headings';
    throw userMistake(origin, `stray word ${written}; ${foreign ?? why}`);
  }
  scope.warn(
    origin,
    () =>
      `unknown heading ${written}; the lines below it are ignored${foreign ? `; ${foreign}` : ''}`,
  );
  pending.length = 0;
}

/** An option that ends its line may have its values below, up to the next option or heading. */
function skipOption(word: LineWord, { pending, lines }: Cursor): void {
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
  const optionOf = ({ options }: Command): Option | undefined =>
    options.find(({ names }) => names.some((name) => flagOf(name) === flag));
  const owner = scope.lineage.find(optionOf) ?? allCommands(root).find(optionOf);
  if (!owner || owner === root) return undefined;
  if (optionOf(owner)?.details.rc === false) return `${flag} cannot be set in a config file`;
  return `${flag} belongs to a command; put it below a line ${headingOf(profile, owner, root)}`;
}
