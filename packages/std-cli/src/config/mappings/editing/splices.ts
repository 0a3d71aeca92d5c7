// Changes stretches of a file's text, and leaves every other byte and every comment as it was.

import type { Layout, Span } from './layout.js';

export interface Splice extends Span {
  readonly text: string;
}

/** Stands for erased text until the spaces around it are tidied. No config file can hold it. */
const GAP = '\0';
const AROUND_GAPS = /(?<![^\S\n])([^\S\n]*)\0(?:[^\S\n]*\0)*([^\S\n]*)(\n?)/g;

export function insert(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Erases all in a span but its comments. */
export function erase({ code }: Layout, { start, end }: Span): Splice[] {
  return [...code.slice(start, end).matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    start: start + index,
    end: start + index + word.length,
    text: GAP,
  }));
}

/** Insertions at one place go in in the order given. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let [result, done] = ['', 0];
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return tidied(result + text.slice(done));
}

function tidied(text: string): string {
  return text.replace(
    AROUND_GAPS,
    (found: string, before: string, after: string, lineEnd: string, at: number) => {
      const startsLine = at === 0 || text[at - 1] === '\n';
      const next = text.charAt(at + found.length);
      if (lineEnd || next === '') return startsLine ? '' : lineEnd;
      if (startsLine) return before;
      return /[,\]}#/]/.test(next) ? after : before;
    },
  );
}

export function lineStart(code: string, at: number): number {
  return at === 0 ? 0 : code.lastIndexOf('\n', at - 1) + 1;
}

export function lineEnd(code: string, at: number): number {
  const end = code.indexOf('\n', at);
  return end < 0 ? code.length : end;
}

/** What stands before a place on its line, if that is only indentation. */
export function indentAt(text: string, at: number): string | undefined {
  const before = text.slice(lineStart(text, at), at);
  return before.trim() === '' ? before : undefined;
}
