// Splits one option line into words: spaces, quotes and comments.

import { userMistake, type Origin } from '../../messages/wording.js';
import type { Word } from '../../parse/word.js';
import type { Context } from '../context.js';
import { expand, type Piece } from './expand.js';

const SPACE = /[\s\u200b]*/y;
const LINE_END = /#|\\[\s\u200b]*$|\\[\s\u200b]+#|$/y;
/** Up to a space or a quote that opens. An apostrophe opens only at the start or after `=`. */
const UNQUOTED = /[^\s\u200b"]+?(?:(?<==)(?=')|(?=[\s\u200b"]|$))/y;
const DOUBLE_QUOTED = /"([^"]*(?:(?<=\\)"[^"]*)*)(?<!\\)"/y;
/** `'O'Day Jr'` is one quotation, and `'a'b` is a quotation and a letter. */
const SINGLE_QUOTED =
  /'([^']*(?:(?<=[\w\xc0-\u1fff])'(?=[\w\xc0-\u1fff])[^']*)+)'(?!\S)|'([^']*)'/y;
const WRONG_DASH = /^-?[\u2010-\u2015\u2212\uff0d]./;
const CURLY_QUOTE = /(?:^|=)[\u2018-\u201e\xab]/;

export function wordsOf(line: string, origin: Origin, context: Context): Word[] {
  const words: Word[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(line);
    at += match?.[0].length ?? 0;
    return match;
  };

  const takePiece = (isFirst: boolean): Piece => {
    if (line[at] === '"') {
      const text = take(DOUBLE_QUOTED)?.[1] ?? unclosed('"', line, origin);
      return { text: text.replaceAll('\\"', '"'), literal: false };
    }
    if (line[at] === "'" && (isFirst || /[="']/.test(line.charAt(at - 1)))) {
      const [, withApostrophe, plain] = take(SINGLE_QUOTED) ?? [];
      return { text: withApostrophe ?? plain ?? unclosed("'", line, origin), literal: true };
    }
    const text = take(UNQUOTED)?.[0] ?? '';
    if (CURLY_QUOTE.test(text)) {
      throw userMistake(origin, 'a curly quote does not group words; write a straight one (")');
    }
    if (isFirst && WRONG_DASH.test(text)) {
      throw userMistake(origin, 'a word starts with a typographic dash; type - or --, or quote it');
    }
    return { text, literal: false };
  };

  for (take(SPACE); !take(LINE_END); take(SPACE)) {
    const pieces = [takePiece(true)];
    while (/[^\s\u200b]/.test(line.charAt(at))) pieces.push(takePiece(false));
    const text = pieces.map((piece) => piece.text).join('');
    words.push(
      /[$~]/.test(text)
        ? {
            text,
            origin,
            expand: (length, field) => expand(pieces, length, field, origin, context),
          }
        : { text, origin },
    );
  }
  return words;
}

function unclosed(mark: string, line: string, origin: Origin): never {
  const hint =
    mark === '"' && line.includes('\\"') ? ' (\\" does not close it; use single quotes)' : '';
  throw userMistake(origin, `the quote ${mark} is not closed on this line${hint}`);
}
