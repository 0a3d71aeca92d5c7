// Expands `~/`, `$NAME` and `${NAME}` in one value of an option line. Nothing is ever run.

import type { Field } from '../../model/model.js';
import { homeOf, variable, type Context } from '../context.js';
import { rarities } from './load.js';
import type { LineWord } from './words.js';

/** A stretch of a word, and the quotes that it stood in. */
export interface Piece {
  readonly text: string;
  readonly mark?: '"' | "'";
}

export interface Expansion {
  text: string;
  readonly field: Field | undefined;
  /** Whether a variable stood in it. */
  isIndirect: boolean;
  /** Why the text is only a stand-in. */
  fault?: string;
  /** A variable that is set, but that stood where it does not expand. */
  kept?: string;
}

const EXPANDABLE = /\$\{(?:([A-Za-z_]\w*)\}|\\\w+\})?|\$([A-Za-z_]\w*)|~(?=\/)/g;

/** The value is the last `length` characters. In a pair, what follows the `=` is a value too. */
export function expand(
  word: LineWord,
  length: number,
  field: Field | undefined,
  context: Context,
  words: readonly LineWord[],
): Expansion {
  const start = word.text.length - length;
  const afterKey = (field?.shape === 'map' && word.text.indexOf('=', start) + 1) || start;
  const result: Expansion = { text: '', field, isIndirect: false };

  const replacement = (found: string, at: number, braced?: string, bare?: string): string => {
    if (!braced && found[1] === '{') return rarities().escaped(found, word.origin);
    const name = braced ?? bare ?? 'HOME';
    const value = found === '~' ? homeOf(context) : variable(context.env, name);
    if (!braced && at !== start && at !== afterKey) {
      if (bare && value !== undefined) result.kept ??= bare;
      return found;
    }
    result.isIndirect ||= found !== '~';
    return value ?? rarities().unset(name, result, afterKey === start || at < afterKey);
  };

  let end = 0;
  for (const { text, mark } of word.pieces ?? []) {
    const offset = Math.max(end, start);
    const part = text.slice(offset - end);
    end += text.length;
    result.text +=
      mark === "'"
        ? part
        : part.replace(EXPANDABLE, (found, braced?: string, bare?: string, index = 0) =>
            replacement(found, offset + Number(index), braced, bare),
          );
  }
  if (result.fault) rarities().fillOut(result, word, words);
  return result;
}
