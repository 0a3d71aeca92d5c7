// What a port could not carry over.

export interface Note {
  /** In the script. */
  readonly line: number;
  readonly text: string;
}

/** Hears of something that is left for the author to do. */
export type Report = (where: { readonly line: number } | undefined, text: string) => void;

const LONGEST_EXCERPT = 60;

/** Enough of some code to know it by. */
export function excerpt(code: string): string {
  return code.length > LONGEST_EXCERPT ? `${code.slice(0, LONGEST_EXCERPT - 3)}...` : code;
}

/** In the order of their lines, and each once. */
export function sorted(notes: readonly Note[]): Note[] {
  const distinct = new Map(notes.map((note) => [`${note.line} ${note.text}`, note]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}
