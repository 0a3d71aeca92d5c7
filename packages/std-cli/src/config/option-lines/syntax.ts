// What a file of option lines is made of: parts, words and the pieces of a word.

import type { Command, Field } from '../../model/model.js';
import type { Names } from '../../parse/names.js';
import type { Word } from '../../parse/word.js';
import type { Context, Scope } from '../context.js';

export interface LineFile {
  readonly name: string;
  readonly lines: readonly string[];
  readonly scope: Scope;
  readonly context: Context;
}

/** The lines from `start` up to `end`, which stand below one heading or above the first. */
export interface Part {
  readonly command: Command;
  readonly profile?: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** A part that is being read. */
export interface Cursor extends LineFile, Part {
  readonly names: Names;
  readonly words: readonly LineWord[];
  /** The words that are still to be read, last to first. */
  readonly pending: LineWord[];
  /** Under `split`, one word gives several values, and is warned of once. */
  readonly warned: Set<LineWord>;
}

export interface LineWord extends Word {
  /** The index of its line, and where it starts and ends there. */
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** Absent if it has no quotes and nothing to expand. */
  readonly pieces?: readonly Piece[];
  /** Where the first single quote that groups in its middle is, on its line. */
  readonly innerQuote?: number | undefined;
  /** Present if it has such quotes as text: the word that release 0.2 made by letting them group. */
  readonly ifGrouped?: LineWord | undefined;
  /** What came of it, if it was expanded as a value. */
  expansion?: Expansion;
}

/** A stretch of a word, and the quotes that it stood in. */
export interface Piece {
  readonly text: string;
  readonly mark?: '"' | "'";
}

export interface Expansion {
  text: string;
  readonly field: Field | undefined;
  /** The value before it was expanded. */
  readonly written: string;
  /** Whether a variable stood in it. */
  isIndirect: boolean;
  /** Why the text is only a placeholder. */
  fault?: string;
  /** A variable that is set, but that stood where it does not expand. */
  kept?: string;
}
