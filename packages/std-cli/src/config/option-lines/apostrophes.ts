// Tells whether a single quote inside a word has a partner, or is an apostrophe.

import { takesValue } from '../../model/model.js';
import { findLetter, type Names } from '../../parse/names.js';

const ENDS_IN_LETTER = /[\p{L}\p{N}\p{M}_']$/u;
const LETTER = /^[\p{L}\p{N}_]/u;
const BUNDLE = /^-([^\s'"-]{0,32})([^\s'"-])$/;
/** `tool:'O'Day Jr'`. The bound keeps a line of many apostrophes linear. */
const WITH_APOSTROPHES = /'([^']*(?:(?<=\p{L})'(?=\p{L})[^']*){1,8})'(?!\S)/uy;

/** The quoted text, if the quote at `at`, in the word that begins at `start`, could open one. */
export function innerQuotation(
  line: string,
  start: number,
  at: number,
  names: Names,
): string | undefined {
  // This spares the usual apostrophe the Unicode patterns, which are slow to compile.
  if (line[start] !== '-' && /\w/.test(line.charAt(at - 1))) return undefined;
  const followsLetter = ENDS_IN_LETTER.test(line.slice(Math.max(start, at - 2), at));
  if (followsLetter && !followsOptionLetter(line.slice(start, at), names)) return undefined;

  WITH_APOSTROPHES.lastIndex = at;
  const whole = WITH_APOSTROPHES.exec(line)?.[1];
  if (whole !== undefined && !/\s[-#]/.test(whole)) return whole;

  const end = line.indexOf("'", at + 1);
  return end > 0 && isPartner(line, at, end) ? line.slice(at + 1, end) : undefined;
}

/** A quote after `-d` or `-nd` does. In `-uO`, the `O` is the start of a value. */
export function followsOptionLetter(written: string, names: Names): boolean {
  const [, flags, last = ''] = BUNDLE.exec(written) ?? [];
  if (!flags) return flags === '' && !/\d/.test(last);
  const isFlag = (letter: string): boolean => {
    const target = findLetter(names, letter);
    return target !== undefined && !takesValue(target.option);
  };
  return [...flags].every(isFlag) && findLetter(names, last) !== undefined;
}

/** The next quote on the line may belong to another word, as in `music/'90s --user O'Day`. */
function isPartner(line: string, open: number, close: number): boolean {
  const inside = line.slice(open + 1, close);
  if (line[open - 1] === '\\' && inside.endsWith('\\')) return false;
  if (!/\s/.test(inside)) return true;

  const after = line.slice(close + 1);
  const opensAnother = /\s(?:\S*=)?$/.test(inside) && /^\S/.test(after) && /^\S+\s+-/.test(inside);
  const isInDoubleQuotes =
    /\s"[^"]*$/.test(inside) && inside.split('"').length % 2 === 0 && after.includes('"');
  const isInComment = /\s#/.test(inside) && /^\s+[^-#\s]/.test(after);
  return !(LETTER.test(after) || opensAnother || isInDoubleQuotes || isInComment);
}
