// Quotes words so that fish reads them as those words and nothing more.

export function list(words: readonly string[]): string {
  return words.map(quote).join(' ');
}

export function quote(word: string): string {
  return /^[\w/.-]+$/.test(word) ? word : `'${word.replace(/[\\']/g, '\\$&')}'`;
}
