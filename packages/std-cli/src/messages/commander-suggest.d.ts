// commander does not export its typo finder, so the build points this name at its source file.
declare module '#commander/suggest' {
  /** `\n(Did you mean one of a, b?)`, `\n(Did you mean a?)` or nothing. */
  export function suggestSimilar(word: string, candidates: readonly string[]): string;
}
