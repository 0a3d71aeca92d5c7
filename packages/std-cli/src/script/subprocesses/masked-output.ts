// Masks secrets in a child's output, which may be any bytes, and may break off in the middle of one.

import { spellingsOf, withoutSpellings } from '../../messages/mask-secrets.js';

/** Takes each chunk, and at the end nothing. It gives what can be shown so far. */
export function outputMask(secrets: readonly string[]): (chunk?: Buffer) => Buffer {
  // Latin-1 has a character for each byte, so all that is no secret stays as it came.
  const forms = spellingsOf(secrets).map((form) => Buffer.from(form).toString('latin1'));
  let held = '';
  return (chunk) => {
    const text = held + (chunk?.toString('latin1') ?? '');
    const end = chunk ? safeEnd(text, forms) : text.length;
    held = text.slice(end);
    return Buffer.from(withoutSpellings(text.slice(0, end), forms), 'latin1');
  };
}

/** Only what may yet become a secret is held back, so that a child's question is still seen. */
function safeEnd(text: string, forms: readonly string[]): number {
  const longest = Math.max(...forms.map(({ length }) => length));
  let end = text.length;
  for (let at = end - 1; at >= 0 && at > end - longest; at--) {
    const crosses = (form: string): boolean =>
      at + form.length > end && form.startsWith(text.slice(at, at + form.length));
    if (forms.some(crosses)) end = at;
  }
  return end;
}
