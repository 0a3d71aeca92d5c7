// Quotes a word so that a POSIX shell reads it as that word and nothing more.

export function shellQuote(word: string): string {
  return /^[\w/.,:+@-][\w/.,:=+@-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
