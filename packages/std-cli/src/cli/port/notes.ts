// What a port could not carry over.

export interface Note {
  /** In the script. */
  readonly line: number;
  readonly text: string;
}

/** Hears of something that is left for the author to do. */
export type Report = (where: { readonly line: number } | undefined, text: string) => void;

/** In the order of their lines, and each once. */
export function sorted(notes: readonly Note[]): Note[] {
  const distinct = new Map(notes.map((note) => [`${note.line} ${note.text}`, note]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}
