// Carries an author's `pattern` over to a schema, whose validator gives it the `u` flag and no other.

import type { Option } from '../../model/model.js';

const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gs;
const VALID_ESCAPE = /^\\[$()*+./?[\\\]^{|}\dbBcdDfknrsStuvwWx]/;
const CLASS_ESCAPE = /^\\[dDsSwW]/;
/** `^v`, `^[a-z]+` and their like, with no `|` that could lead round them. */
const STARTS_WITH_LETTER = /^\^(?:[a-z]|\[(?:[a-z]-[a-z]|[a-z_])+-?\])(?![*?]|\{0)[^|]*$/i;
/** `^(?:eu|us)$` */
const ONE_OF_WORDS = /^\^\((?:\?:)?[a-z_|]+\)\$$/i;

/** Nothing where it cannot mean the same there. A path is checked once it is absolute. */
export function ownPattern({ details: { pattern, type } }: Option): RegExp | undefined {
  if (!pattern || /[^dgu]/.test(pattern.flags) || type === 'path') return undefined;
  try {
    return new RegExp(
      pattern.unicode ? pattern.source : pattern.source.replace(TOKEN, strict),
      'u',
    );
  } catch {
    return undefined;
  }
}

/** An editor has lost a number's spelling, so a number is refused only where no spelling can match. */
export function mayMatchNumber({ source }: RegExp): boolean {
  return !STARTS_WITH_LETTER.test(source) && !ONE_OF_WORDS.test(source);
}

/** The `u` flag refuses what is otherwise tolerated: `\_`, a lone `{`, and the `-` of `[\w-.]`. */
function strict(token: string): string {
  if (token.startsWith('\\')) return VALID_ESCAPE.test(token) ? token : token.slice(1);
  if (token.length === 1) return `\\${token}`;
  if (token.startsWith('{')) return token;
  const items = token.match(/\\.|./gs) ?? [];
  const isClass = (item = ''): boolean => CLASS_ESCAPE.test(item);
  return items
    .map((item, at) => {
      if (item === '-' && (isClass(items[at - 1]) || isClass(items[at + 1]))) return '\\-';
      return item.startsWith('\\') && item !== '\\-' ? strict(item) : item;
    })
    .join('');
}
