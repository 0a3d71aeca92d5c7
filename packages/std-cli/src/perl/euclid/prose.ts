// Turns an item's description into what the user reads: its `x.default` is filled in.

import { plainText } from '../../documents/document.js';
import { podSpans } from '../../documents/manual/pod-inline.js';
import { printable } from '../../messages/wording.js';
import type { Entry } from '../entries.js';
import type { Line } from '../reader.js';
import { interpolatedText } from '../values/literals.js';
import { asWord } from './rules.js';

export function withDefault({ text }: Line, { form, default: given }: Entry): string {
  const reference = new RegExp(`${asWord(form.placeholder ?? '\0')}\\.default\\b`, 'g');
  const [unknown] = /\w+\.(?:opt_)?default\b/.exec(text.replace(reference, '')) ?? [];
  if (unknown) throw new SyntaxError(`its item has no ${unknown}`);

  const items = given?.value.items.map((item) => interpolatedText(item, (name) => `$${name}`));
  const shown = printable(items?.join(' ') ?? 'none');
  const isVerbatim = /^\s/.test(text);
  return text.replace(reference, () => (isVerbatim ? shown : asPod(shown)));
}

/** The first paragraph, as one line without markup. */
export function helpOf(prose: readonly string[]): string {
  const [paragraph = ''] = prose.join('\n').split('\n\n');
  if (paragraph.startsWith('=')) return '';
  return plainText(podSpans(paragraph)).replace(/\s+/g, ' ').trim();
}

function asPod(text: string): string {
  return text.replace(/[<>]|^[= ]/g, (mark) => `E<${mark.charCodeAt(0)}>`);
}
