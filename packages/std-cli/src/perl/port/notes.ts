// What a port could not carry over, or had to guess.

import { flagOf } from '../../model/model.js';

export interface Note {
  /** In the script. */
  readonly line: number;
  readonly text: string;
}

/** Hears of something that is left for the author to do. */
export type Report = (where: { readonly line: number } | undefined, text: string) => void;

export function inventedName(own: string, invented: string): string {
  return `the name --${invented} is invented for ${flagOf(own)}; check that it fits`;
}

/** In the order of their lines, and each once. */
export function sorted(notes: readonly Note[]): Note[] {
  const distinct = new Map(notes.map((note) => [`${note.line} ${note.text}`, note]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}
