// Tells Western text from the Cyrillic, Greek, Chinese or Japanese that was read as Windows-1252.
//
// A Western word has a few accented letters among ASCII ones. Those other scripts use a byte above
// 127 for every letter, or at least for the first half of it.

/** ASCII from `@` on may be the second byte of a Chinese or Japanese character. */
const WORD = /[@-~\x80-\uffff]+/g;
const UNASSIGNED = /[\x81\x8d\x8f\x90\x9d]/;
/** Signs that no Western word goes on after, and that start many a character in Shift JIS and Big5. */
const LEAD_BYTE = /[ƒˆ‡‰¤¥¦¨¬¯¸][^\xa0]/;
/** Shift JIS again. Letters alone may be a name, as in Šaša. */
const KANJI = /^(?=.*[‹›‘’“”•–—˜™])(?:[Š‹ŒŽ‘’“”•–—˜™š›œžŸ].){2,}$/;
const IN_QUOTES = /^[«»“„‘‚¿¡]\xa0?(.*?)\xa0?[«»“”‘’]$/;
const PUNCTUATION = /[\xa0«»“”„‘’…–—•·¿¡]/g;
const SIGNS = /^[°±½¼¾²³µ×§€£©®™ ]*$/;
/** Icelandic has words of two such letters. */
const SHORT_WORD = /^[Þþ][áóúý]$/;

/** The offset of the first word that no Western language would have. */
export function findGarbledWord(text: string): number | undefined {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (isGarbled(IN_QUOTES.exec(word)?.[1] ?? word)) return index;
  }
  return undefined;
}

function isGarbled(word: string): boolean {
  if (UNASSIGNED.test(word) || LEAD_BYTE.test(word) || KANJI.test(word)) return true;
  const beyondAscii = word.replace(/[@-~\xa0]/g, '');
  // One character over and over is a rule or an ornament.
  if (new Set(beyondAscii).size <= 1) return false;
  const spaced = word.replace(PUNCTUATION, ' ');
  if (SHORT_WORD.test(spaced.trim())) return false;
  if (/[A-Za-z]/.test(word)) return /[^ -~]{4}/.test(spaced);
  return beyondAscii.length > 2 || !SIGNS.test(spaced);
}
