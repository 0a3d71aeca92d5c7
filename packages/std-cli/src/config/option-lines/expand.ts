// Expands `~/`, `$NAME` and `${NAME}` in one value of an option line. Nothing is ever run.

import { MASK, userMistake, type Origin } from '../../messages/wording.js';
import type { Field } from '../../model/model.js';
import { homeOf, variable, type Context } from '../context.js';

/** A stretch of a word; `literal` if it stood in single quotes. */
export interface Piece {
  readonly text: string;
  readonly literal: boolean;
}

const EXPANDABLE = /\$\{(?:([A-Za-z_]\w*)\})?|\$([A-Za-z_]\w*)|~(?=\/)/g;

/** The value is the last `length` characters. In a pair, what follows the `=` is a value too. */
export function expand(
  pieces: readonly Piece[],
  length: number,
  field: Field | undefined,
  origin: Origin,
  context: Context,
): string {
  const word = pieces.map(({ text }) => text).join('');
  const start = word.length - length;
  const starts = field?.shape === 'map' ? [start, word.indexOf('=', start) + 1 || start] : [start];

  const lookUp = (name: string): string => {
    const value = variable(context.env, name);
    if (value !== undefined) return value;
    // What does not look like a variable may be a password that starts with $.
    const shown = field?.details.secret && /[a-z]/.test(name) ? MASK : name;
    throw userMistake(origin, `the variable ${shown} is not set (single quotes keep a $ as it is)`);
  };
  const replacement = (found: string, at: number, braced?: string, bare?: string): string => {
    if (braced) return lookUp(braced);
    if (found === '${') {
      throw userMistake(origin, "'${' must be followed by a variable's name and '}'");
    }
    if (!starts.includes(at)) return found;
    return bare ? lookUp(bare) : (homeOf(context) ?? lookUp('HOME'));
  };

  let end = 0;
  const expanded = pieces.map(({ text, literal }) => {
    const offset = Math.max(end, start);
    const part = text.slice(offset - end);
    end += text.length;
    if (literal) return part;
    return part.replace(EXPANDABLE, (found, braced?: string, bare?: string, index = 0) =>
      replacement(found, offset + Number(index), braced, bare),
    );
  });
  return expanded.join('');
}
