// The characters behind Markdown's `&eacute;` and POD's `E<eacute>`.

import { characterEntitiesHtml4 } from 'character-entities-html4';

const NAMED = new Map(
  Object.entries({
    ...characterEntitiesHtml4,
    apos: "'",
    sol: '/',
    verbar: '|',
    lchevron: '«',
    rchevron: '»',
  }),
);

/** By name, or by a number in decimal or hex. */
export function characterOf(name: string): string | undefined {
  const code = /^(?:\d+|0x[\da-f]+)$/i.test(name) ? Number(name) : undefined;
  if (code === undefined) return NAMED.get(name);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
