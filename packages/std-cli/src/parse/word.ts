// The scanner's input and output.

import { COMMAND_LINE, type Origin } from '../messages/wording.js';
import type { Dialect } from '../model/dialect.js';
import type { Field } from '../model/model.js';
import type { Assignment } from './assignment.js';

export interface Word {
  readonly text: string;
  readonly origin: Origin;
  /**
   * In a file: expands `~/` and variables in a value that is the word's last `length` characters.
   * It waits for the scanner, which alone knows where the value starts in `-o~/reports`.
   */
  readonly expand?: ((length: number, field?: Field) => string) | undefined;
}

export type Token =
  | { readonly kind: 'assignment'; readonly assignment: Assignment }
  | { readonly kind: 'argument' | 'end-of-options'; readonly word: Word }
  | Refusal;

/** A word that is a mistake, unless the dialect passes such words through. */
export interface Refusal {
  readonly kind: 'unknown' | 'misused';
  readonly word: Word;
  readonly why: () => string;
}

/** Typed words as the scanner takes them. */
export function pendingOf(words: readonly string[]): Word[] {
  return words.map((text) => ({ text, origin: COMMAND_LINE })).reverse();
}

export function looksLikeOption(text: string, dialect: Dialect): boolean {
  return text.length > 1 && (text[0] === '-' || (text[0] === '+' && dialect.plus));
}
