// Splits option lines into words: spaces, quotes and comments.

import type { Names } from '../../parse/names.js';
import type { Word } from '../../parse/word.js';
import { innerQuotation as quotationAt } from './apostrophes.js';
import { expand } from './expand.js';
import { curlyQuote, unclosed, wrongDash } from './mistakes.js';
import type { LineFile, LineWord, Part, Piece } from './syntax.js';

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

export function wordsOf(part: Part, names: Names, { name, lines, context }: LineFile): LineWord[] {
  const words: LineWord[] = [];
  let source = '';
  let origin = '';
  let at = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const isThere = pattern.test(source);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };
  const innerQuotation = (start: number): string | undefined =>
    source[start] !== '-' && /\w/.test(source.charAt(at - 1))
      ? undefined
      : quotationAt(source, start, at, names);

  const takePiece = (start: number): Piece => {
    const from = at;
    const mark = source[at];
    if (mark === '"' || (mark === "'" && (at === start || /[="']/.test(source.charAt(at - 1))))) {
      const pattern = mark === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
      if (!skip(pattern)) throw unclosed(mark, source, origin);
      const text = source.slice(from + 1, at - 1);
      return { text: mark === '"' ? text.replaceAll('\\"', '"') : text, mark };
    }
    const inner = mark === "'" ? innerQuotation(start) : undefined;
    if (inner !== undefined) {
      at += inner.length + 2;
      return { text: inner, mark: "'" };
    }
    do skip(UNQUOTED);
    while (source[at] === "'" && source[at - 1] !== '=' && innerQuotation(start) === undefined);
    const text = source.slice(from, at);
    if (CURLY_QUOTE.test(text)) throw curlyQuote(origin);
    if (from === start && WRONG_DASH.test(text)) throw wrongDash(origin);
    return { text };
  };

  const takeWord = (line: number, start: number): LineWord => {
    if (skip(PLAIN)) return { text: source.slice(start, at), origin, line, start, end: at };
    const pieces = [takePiece(start)];
    while (/[^\s\u200b]/.test(source.charAt(at))) pieces.push(takePiece(start));
    const text = pieces.map((piece) => piece.text).join('');
    const expander: Word['expand'] = /[$~]/.test(text)
      ? (length, field) => (word.expansion = expand(word, length, field, context, words)).text
      : undefined;
    const word: LineWord = { text, origin, line, start, end: at, pieces, expand: expander };
    return word;
  };

  for (let line = part.start; line < part.end; line++) {
    source = lines[line] ?? '';
    origin = `${name}:${line + 1}`;
    at = 0;
    for (skip(SPACE); !skip(LINE_END); skip(SPACE)) words.push(takeWord(line, at));
  }
  return words;
}
