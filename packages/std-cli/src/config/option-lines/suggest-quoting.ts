// Works out how a value that fell apart at its spaces should have been written.

import { printable } from '../../messages/wording.js';
import type { Field } from '../../model/model.js';
import { scan } from '../../parse/scanner.js';
import { looksLikeOption, type Token, type Word } from '../../parse/word.js';
import { requoted } from './quote.js';
import type { Cursor, LineWord, Piece } from './syntax.js';

const LONGEST_FIX = 200;

/** The value that starts in the word at `from`, and all that follows up to the next known option. */
export function wholeValue(from: number, cursor: Cursor): LineWord[] {
  const { words } = cursor;
  let end = from + 1;
  const isPart = (word: LineWord | undefined): boolean =>
    word !== undefined &&
    word.line === words[from]?.line &&
    ['argument', 'unknown', 'end-of-options'].includes(firstToken(word, cursor)?.kind ?? '');
  while (isPart(words[end])) end++;
  return words.slice(from, end);
}

/** `, as in "Major League"`, or nothing. */
export function example(words: readonly LineWord[], field: Field, cursor: Cursor): string {
  const value = quotedValue(words, field, cursor);
  return value && `, as in ${value}`;
}

/** These words as one value; or nothing, if that would be long or could show a secret. */
export function quotedValue(words: readonly LineWord[], field: Field, cursor: Cursor): string {
  const [first, ...others] = words;
  const line = cursor.lines[first?.line ?? 0] ?? '';
  if (!first || (words.at(-1)?.end ?? 0) - first.start > LONGEST_FIX) return '';
  if (mayShowSecret(words, field, cursor)) return '';

  const isEscaped = words.slice(0, -1).some(endsInBackslash);
  const pieces = words.flatMap((word, at): readonly Piece[] => {
    const own = at === 0 ? valuePieces(word, field, cursor) : piecesOf(word);
    const next = others[at];
    const spaced = next ? [...own, { text: line.slice(word.end, next.start) }] : own;
    if (!isEscaped) return spaced;
    // Whoever escapes a space as a shell wants it has escaped the brackets too.
    const escape = next ? /\\([()[\]&;!'])|\\$/g : /\\([()[\]&;!'])/g;
    return spaced.map((piece) => (piece.mark ? piece : { text: piece.text.replace(escape, '$1') }));
  });
  const fix = requoted(pieces);
  return printable(fix) === fix ? fix : '';
}

export function endsInBackslash(word: LineWord): boolean {
  return word.text.endsWith('\\') && !word.pieces?.at(-1)?.mark;
}

export function hasSecrets({ command }: Cursor): boolean {
  return command.options.some(({ details }) => details.secret);
}

/** A lost value shifts the words, as in `--user #ops` above `--token X`. */
export function mayShowSecret(words: readonly LineWord[], field: Field, cursor: Cursor): boolean {
  const secrets = cursor.command.options.filter(({ details }) => details.secret);
  const isNamed = (name: string): boolean =>
    words.some(({ text }) =>
      name.length === 1
        ? new RegExp(`^-\\w*[${name}]`).test(text)
        : bareName(text).startsWith(bareName(name)),
    );
  return Boolean(field.details.secret) || secrets.some(({ names }) => names.some(isNamed));
}

function bareName(text: string): string {
  return text.replace(/[-_]/g, '').toLowerCase();
}

function piecesOf({ pieces, text }: LineWord): readonly Piece[] {
  return pieces ?? [{ text }];
}

/** Without the `--title=` or `-t` in front. Only the scanner knows where that ends. */
function valuePieces(word: LineWord, field: Field, cursor: Cursor): Piece[] {
  let skipped = 0;
  const expand: Word['expand'] = (length, of) => {
    if (of === field) skipped = word.text.length - length;
    return word.text.slice(word.text.length - length);
  };
  if (looksLikeOption(word.text, cursor.names.dialect)) tokensOf({ ...word, expand }, cursor);
  return piecesOf(word).flatMap((piece) => {
    const text = piece.text.slice(skipped);
    skipped = Math.max(0, skipped - piece.text.length);
    return text === '' ? [] : { ...piece, text };
  });
}

function firstToken(word: Word, cursor: Cursor): Token | undefined {
  return tokensOf({ text: word.text, origin: word.origin }, cursor)[0];
}

/** Of a word by itself. One that lacks some of its values gives what it gave until then. */
function tokensOf(word: Word, { names }: Cursor): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of scan([word], names)) tokens.push(token);
  } catch {
    // The reader reports that, if it is a mistake where the word stands.
  }
  return tokens;
}
