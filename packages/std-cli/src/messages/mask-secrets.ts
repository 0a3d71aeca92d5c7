// Masks secrets in text that is about to be shown, however it came to be quoted or cut short.

import { MASK, printable } from './wording.js';

/** A shorter secret is masked only as a word of its own, or a `1` would garble every message. */
const SHORTEST_PART = 4;
/** So much of a secret in front of a `...` is taken for that secret, cut short. */
const SHORTEST_START = 8;
/** How often a secret may have been escaped, as in JSON that is a string in other JSON. */
const DEEPEST_NESTING = 3;

export function masked(text: string, secrets: readonly string[]): string {
  return masker(secrets)(text);
}

/** `masked` for many texts, so that the spellings are worked out once. */
export function masker(secrets: readonly string[]): (text: string) => string {
  const spellings = spellingsOf(secrets);
  return (text) => withoutSpellings(text, spellings);
}

export function withoutSpellings(text: string, spellings: readonly string[]): string {
  return spellings.reduce(withoutSpelling, text);
}

/** All that `masked` looks for, longest first. */
export function spellingsOf(secrets: readonly string[]): string[] {
  const spellings = [...new Set(secrets.flatMap(spellingsOfOne))];
  return spellings.filter((text) => text.trim() !== '').sort((a, b) => b.length - a.length);
}

function spellingsOfOne(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [secret];
  const nested = new Set([secret]);
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) {
    for (const text of [...nested].flatMap(asStringLiteral)) nested.add(text);
  }
  // A key of several lines is also shown a line at a time.
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= SHORTEST_START);
  return [...nested, ...lines].flatMap(asWord);
}

/** As JSON and Node's inspect escape it. */
function asStringLiteral(text: string): string[] {
  const json = JSON.stringify(text).slice(1, -1);
  const inspected = json.replace(/\\(?:u00(..)|(.))/g, (escape, code?: string, mark?: string) =>
    code ? `\\x${code.toUpperCase()}` : mark === '"' ? mark : escape,
  );
  return [json, inspected, inspected.replaceAll("'", "\\'")];
}

/** As it is, and as a shell, YAML, a URL and our own messages write it. */
function asWord(text: string): string[] {
  const quoted = ["'\\''", "''"].map((mark) => text.replaceAll("'", mark));
  return [
    ...[text, ...quoted].flatMap((word) => [word, printable(word)]),
    encodeURIComponent(text.toWellFormed()),
    String(new URLSearchParams({ '': text })).slice(1),
  ];
}

function withoutSpelling(text: string, spelling: string): string {
  const start = spelling.slice(0, SHORTEST_START);
  let [safe, done] = ['', 0];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, Math.max(at + 1, done))) {
    let end = at + start.length;
    while (end - at < spelling.length && text[end] === spelling[end - at]) end++;
    const isCutShort = /^(?:['"`]?\.\.\.|\ufffd\.\.\.)/.test(text.slice(end, end + 4));
    const isWord = /^[\s'"`=]?$/.test(text.charAt(at - 1)) && !/[\w-]/.test(text.charAt(end));
    if (end - at < spelling.length ? !isCutShort : spelling.length < SHORTEST_PART && !isWord) {
      continue;
    }
    safe += text.slice(done, at) + MASK;
    done = end;
  }
  return safe + text.slice(done);
}
