// Writes text as one word of an option line, so that reading it gives that text.

import type { Piece } from './syntax.js';

const BARE = /^[\p{L}\p{N}_@+:,./-][\p{L}\p{M}\p{N}_@+:,./=-]*$/u;
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu;
/** What single quotes cannot hold, and all else. */
const RUNS = new RegExp(`(?:'|${UNWRITABLE.source})+`, 'gu');
const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** Nothing in it will expand. */
export function spell(value: string): string {
  if (BARE.test(value)) return value;
  if (!/["$\\]|~\/|%\w+%/.test(value)) return `"${withEscapes(value)}"`;
  const others = value.match(RUNS) ?? [];
  return value
    .split(RUNS)
    .map((text, at) => (text && `'${text}'`) + (others[at] ? `"${withEscapes(others[at])}"` : ''))
    .join('');
}

/** In quotes, with what would have expanded in these pieces still expanding. */
export function requoted(pieces: readonly Piece[]): string {
  const runs: { text: string; isLiteral: boolean }[] = [];
  for (const { text, mark } of pieces) {
    const isLiteral = mark === "'" && /[$~]/.test(text);
    const last = runs.at(-1);
    if (last?.isLiteral === isLiteral) last.text += text;
    else runs.push({ text, isLiteral });
  }
  return runs
    .map(({ text, isLiteral }) => {
      if (isLiteral || (text.endsWith('\\') && !/[$~]/.test(text))) return spell(text);
      // A backslash in front of the closing quote would keep that from closing.
      const [slashes = ''] = /(?<!\\)\\+$/.exec(text) ?? [];
      const rest = text.slice(0, text.length - slashes.length).replaceAll('"', '\\"');
      return `"${rest}"${slashes && `'${slashes}'`}`;
    })
    .join('');
}

function withEscapes(text: string): string {
  return text.replace(UNWRITABLE, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(4, '0');
    return `\${\\${ESCAPES[character] ?? `u${code}`}}`;
  });
}
