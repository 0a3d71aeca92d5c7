// Masks secrets in text that is about to be shown, however it came to be quoted or cut short.

import { MASK, printable } from './wording.js';

/** A shorter secret is masked only as a word of its own, or a `1` would garble every message. */
const SHORTEST_PART = 4;
/** So much of a secret in front of a `...` is taken for that secret, cut short. */
const SHORTEST_START = 8;
/** How often a secret may have been escaped, as in JSON that is a string in other JSON. */
const DEEPEST_NESTING = 3;

/** The name of a parameter or a property that holds the secret part of a URL or of credentials. */
export const SECRET_NAME = /pass|pwd|secret|token|key|sig|auth|credential/i;

/** Whether the secret from `start` to `end` is to be masked, and is not just a part of other text. */
export type Counts = (text: string, start: number, end: number) => boolean;

export function masked(text: string, secrets: readonly string[]): string {
  return withoutSpellings(text, spellingsOf(secrets));
}

export function withoutSpellings(
  text: string,
  spellings: readonly string[],
  counts: Counts = countsInMessage,
): string {
  return spellings.reduce((safe, spelling) => withoutSpelling(safe, spelling, counts), text);
}

/** All that `masked` looks for, longest first. */
export function spellingsOf(secrets: readonly string[]): string[] {
  const texts = secrets.flatMap((secret) => [secret, secret.trim(), ...passwordsIn(secret)]);
  const spellings = [...new Set([...new Set(texts)].flatMap(spellingsOfOne))];
  return spellings.filter((text) => text.trim() !== '').sort((a, b) => b.length - a.length);
}

/** In a URL or a connection string, as they stand and decoded. */
function passwordsIn(secret: string): string[] {
  if (!/[:=]/.test(secret)) return [];
  const inUrl = /:\/\/[^/:@]*:([^/]+)@/.exec(secret)?.slice(1) ?? [];
  const named = [...secret.matchAll(/(?<![\w-])([\w-]+)=([^&;\s=][^&;\s]*)/g)].flatMap(
    ([, name = '', value = '']) => (SECRET_NAME.test(name) ? value : []),
  );
  const { unescape } = process.getBuiltinModule('node:querystring');
  return [...inUrl, ...named].flatMap((text) => [text, unescape(text)]);
}

function spellingsOfOne(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [secret];
  const nested = new Set([secret]);
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) {
    for (const text of [...nested].flatMap(asStringLiteral)) nested.add(text);
  }
  // A key of several lines is also shown a line at a time.
  const lines = secret
    .split(/\r?\n/)
    .filter((line) => line.length >= SHORTEST_START)
    .map((line) => line.trim());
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
    encodeURI(text.toWellFormed()),
    String(new URLSearchParams({ '': text })).slice(1),
    ...inPartsOfUrl(text),
  ];
}

/** Each part of a URL escapes another set of characters. */
function inPartsOfUrl(text: string): string[] {
  // The letters around it keep a URL from taking its first or last character for a delimiter.
  const part = `x${text}x`;
  const parts = { password: part, pathname: part, search: part, hash: part };
  const { password, pathname, search, hash } = Object.assign(new URL('https://host'), parts);
  return [password, ...[pathname, search, hash].map((next) => next.slice(1))]
    .map((next) => next.slice(1, -1))
    .filter(({ length }) => length >= text.length);
}

function countsInMessage(text: string, start: number, end: number): boolean {
  if (end - start >= SHORTEST_PART) return true;
  return /^[\s'"`=]?$/.test(text.charAt(start - 1)) && !/[\w-]/.test(text.charAt(end));
}

function withoutSpelling(text: string, spelling: string, counts: Counts): string {
  const start = spelling.slice(0, SHORTEST_START);
  let [safe, done] = ['', 0];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, Math.max(at + 1, done))) {
    let end = at + start.length;
    while (end - at < spelling.length && text[end] === spelling[end - at]) end++;
    const isCutShort = /^(?:['"`]?\.\.\.|\ufffd\.\.\.)/.test(text.slice(end, end + 4));
    if (end - at < spelling.length ? !isCutShort : !counts(text, at, end)) continue;
    safe += text.slice(done, at) + MASK;
    done = end;
  }
  return safe + text.slice(done);
}
