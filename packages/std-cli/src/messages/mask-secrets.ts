// Masks secrets in text that is about to be shown, however it came to be quoted or cut short.

import { MASK, printable } from './wording.js';

/** A shorter secret is masked only as a word of its own, or a `1` would garble every message. */
const SHORTEST_PART = 4;
/** So much of a secret in front of a `...` is taken for that secret, cut short. */
const SHORTEST_START = 8;

export function masked(text: string, secrets: readonly string[]): string {
  return spellingsOf(secrets).reduce(withoutForm, text);
}

/** All that `masked` looks for, longest first. */
export function spellingsOf(secrets: readonly string[]): string[] {
  const forms = [...new Set(secrets.flatMap(formsOf))].filter((form) => form.trim() !== '');
  return forms.sort((a, b) => b.length - a.length);
}

/** As it is, and as JSON, Node's inspect, a shell, YAML, a URL and our own messages write it. */
function formsOf(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [secret];
  const json = JSON.stringify(secret).slice(1, -1);
  const inspected = json.replace(/\\(?:u00(..)|(.))/g, (escape, code?: string, mark?: string) =>
    code ? `\\x${code.toUpperCase()}` : mark === '"' ? mark : escape,
  );
  const quoted = ["'\\''", "''"].map((mark) => secret.replaceAll("'", mark));
  // A key of several lines is also shown a line at a time.
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= SHORTEST_START);
  return [
    ...[secret, ...quoted, ...lines].flatMap((form) => [form, printable(form)]),
    ...[json, inspected, inspected.replaceAll("'", "\\'")],
    encodeURIComponent(secret.toWellFormed()),
    String(new URLSearchParams({ '': secret })).slice(1),
  ];
}

function withoutForm(text: string, form: string): string {
  const start = form.slice(0, SHORTEST_START);
  let [safe, done] = ['', 0];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, Math.max(at + 1, done))) {
    let end = at + start.length;
    while (end - at < form.length && text[end] === form[end - at]) end++;
    const isCutShort = /^(?:['"`]?\.\.\.|\ufffd\.\.\.)/.test(text.slice(end, end + 4));
    const isWord = /^[\s'"`=]?$/.test(text.charAt(at - 1)) && !/[\w-]/.test(text.charAt(end));
    if (end - at < form.length ? !isCutShort : form.length < SHORTEST_PART && !isWord) continue;
    safe += text.slice(done, at) + MASK;
    done = end;
  }
  return safe + text.slice(done);
}
