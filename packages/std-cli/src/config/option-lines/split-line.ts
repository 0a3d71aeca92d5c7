// Splits one option line into words: spaces, quotes and comments.

import type { UsageError } from '../../messages/errors.js';
import { userMistake, type Origin } from '../../messages/wording.js';
import type { LineFile, LineWord, Piece } from './syntax.js';

/** The quoted text, if the single quote at `at`, inside the word at `start`, is to group. */
type InnerQuotation = (start: number, at: number) => string | undefined;

const SPACE = /[\s\u200b]*/y;
const LINE_END = /#|\\[\s\u200b]*$|\\[\s\u200b]+#|$/y;
/** Most words have no quote, nothing to expand and no typographic mark. */
const PLAIN = /[!#%&(-}]+(?![^\s\u200b])/y;
const UNQUOTED = /'?[^\s\u200b"']*/y;
const DOUBLE_QUOTED = /"([^"]*(?:(?<=\\)"[^"]*)*)(?<!\\)"/y;
/** `'O'Day Jr'` is one quotation, and `'a'b` is a quotation and a letter. */
const SINGLE_QUOTED =
  /'([^']*(?:(?<=[\w\xc0-\u1fff])'(?=[\w\xc0-\u1fff])[^']*)+)'(?!\S)|'([^']*)'/y;
const WRONG_DASH = /^-?[\u2010-\u2015\u2212\uff0d]./;
const CURLY_QUOTE = /(?:^|=)[\u2018-\u201e\xab]/;

export function splitLine(
  { name, lines }: LineFile,
  line: number,
  innerQuotation?: InnerQuotation,
): LineWord[] {
  const source = lines[line] ?? '';
  const origin = `${name}:${line + 1}`;
  let at = 0;
  let innerQuote: number | undefined;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const isThere = pattern.test(source);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };

  const takePiece = (start: number): Piece => {
    const from = at;
    const mark = source[at];
    if (mark === '"' || (mark === "'" && (at === start || /[="']/.test(source.charAt(at - 1))))) {
      const pattern = mark === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
      if (!skip(pattern)) throw unclosed(mark, source, origin);
      const text = source.slice(from + 1, at - 1);
      return { text: mark === '"' ? text.replaceAll('\\"', '"') : text, mark };
    }
    const inner = mark === "'" ? innerQuotation?.(start, at) : undefined;
    if (inner !== undefined) {
      innerQuote ??= at;
      at += inner.length + 2;
      return { text: inner, mark: "'" };
    }
    do skip(UNQUOTED);
    while (
      source[at] === "'" &&
      source[at - 1] !== '=' &&
      innerQuotation?.(start, at) === undefined
    );
    const text = source.slice(from, at);
    if (CURLY_QUOTE.test(text)) {
      throw userMistake(origin, 'a curly quote does not group words; write a straight one (")');
    }
    if (from === start && WRONG_DASH.test(text)) {
      throw userMistake(origin, 'a word starts with a typographic dash; type - or --, or quote it');
    }
    return { text };
  };

  const takeWord = (start: number): LineWord => {
    if (skip(PLAIN)) return { text: source.slice(start, at), origin, line, start, end: at };
    innerQuote = undefined;
    const pieces = [takePiece(start)];
    while (/[^\s\u200b]/.test(source.charAt(at))) pieces.push(takePiece(start));
    const text = pieces.map((piece) => piece.text).join('');
    return { text, origin, line, start, end: at, pieces, innerQuote };
  };

  const words: LineWord[] = [];
  for (skip(SPACE); !skip(LINE_END); skip(SPACE)) words.push(takeWord(at));
  return words;
}

function unclosed(mark: string, line: string, origin: Origin): UsageError {
  const fix = /[$~']/.test(line) ? 'put that \\ after the quote' : 'use single quotes';
  const escapedHint = line.includes('\\"') ? ` (\\" does not close it; ${fix})` : '';
  const hint = mark === '"' ? escapedHint : ' (double quotes around a value keep its apostrophe)';
  return userMistake(origin, `the quote ${mark} is not closed on this line${hint}`);
}
