// Ties whatever cannot be read to the line that it stands on.

import { authorMistake, quote } from '../messages/wording.js';

export interface Line {
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
}

export interface Reader {
  /** What `$ENV{NAME}` stands for in a default. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Is told of a line that cannot be read. If it returns, the reading goes on without that line. */
  readonly refuse: (line: Line, why: string) => void;
}

export function linesOf(text: string): Line[] {
  return text.split(/\r\n?|\n/).map((text, index) => ({ text, number: index + 1 }));
}

/** Stops at the first mistake. `place` gives `POD line 12` or `tool.ts:40`. */
export function strictReader(place: (line: Line) => string): Reader {
  const refuse = (line: Line, why: string): never => {
    throw authorMistake(`${place(line)}: cannot read ${quote(line.text.trim())}: ${why}`);
  };
  return { env: process.env, refuse };
}

/** Runs a parser that knows no lines, and that throws a `SyntaxError` to say what is wrong. */
export function atLine<Result>(line: Line, reader: Reader, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    reader.refuse(line, error.message);
    return undefined;
  }
}
