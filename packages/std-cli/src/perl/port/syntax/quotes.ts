// Finds the end of each kind of Perl text that is not code: quotes, patterns and here-documents.

import type { Token } from './tree.js';

export type Lexeme = Pick<Token, 'kind' | 'text' | 'end'>;

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

const KINDS: Readonly<Record<string, Token['kind']>> = { q: 'string', qq: 'template', qw: 'words' };
/** A `#` straight after the operator is a delimiter, and after a space it is a comment. */
const GAP = /(?:\s+(?:#.*\s+)*)?/y;
const HEREDOC = /<<(~?)(?:[ \t]*(["'`])(.*?)\2|(\\?)([A-Za-z_]\w*))/y;

export function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? '';
}

/** What an operator such as `qq` or `s` quotes, from `at` on. Nothing, if the quote never closes. */
export function quoted(operator: string, source: string, at: number): Lexeme | undefined {
  const start = at + matchAt(GAP, source, at).length;
  let end = endOfDelimited(source, start);
  if (end === undefined) return undefined;

  const kind = KINDS[operator];
  if (kind) {
    const text = source.slice(start + 1, end - 1);
    if (kind === 'template') return { kind, text, end };
    const escapable = ['\\', source[start], source[end - 1]];
    const unescape = (pair: string, next: string): string =>
      escapable.includes(next) ? next : pair;
    return { kind, text: text.replace(/\\([^])/g, unescape), end };
  }
  if (/^(?:s|y|tr)$/.test(operator)) {
    const isBracketed = source.charAt(start) in CLOSERS;
    end = endOfDelimited(source, isBracketed ? end + matchAt(GAP, source, end).length : end - 1);
    if (end === undefined) return undefined;
  }
  const flags = operator === 'qx' ? '' : matchAt(/[a-z]*/y, source, end);
  return { kind: 'opaque', text: '', end: end + flags.length };
}

function endOfDelimited(source: string, start: number): number | undefined {
  const open = source.charAt(start);
  const close = CLOSERS[open] ?? open;
  let depth = 1;
  for (let at = start + 1; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (character === close && --depth === 0) return at + 1;
    else if (character === open) depth++;
  }
  return undefined;
}

/** The here-document that `<<` at `at` opens. Its text starts at `from`, and code goes on at `resume`. */
export function heredoc(
  source: string,
  at: number,
  from = source.indexOf('\n', at) + 1 || source.length,
): (Lexeme & { readonly resume: number }) | undefined {
  HEREDOC.lastIndex = at;
  const [opening, tilde, quote, quotedName, backslash, bareName] = HEREDOC.exec(source) ?? [];
  if (!opening) return undefined;

  const lines: string[] = [];
  for (let start = from; start < source.length;) {
    const line = matchAt(/[^\n]*/y, source, start);
    start += line.length + 1;
    if ((tilde ? line.trimStart() : line) === (quotedName ?? bareName)) {
      const indent = line.length - line.trimStart().length;
      const text = lines.map((next) => `${next.slice(tilde ? indent : 0)}\n`).join('');
      const kind = quote === '`' ? 'opaque' : quote === "'" || backslash ? 'string' : 'template';
      return { kind, text, end: at + opening.length, resume: start };
    }
    lines.push(line);
  }
  return undefined;
}
