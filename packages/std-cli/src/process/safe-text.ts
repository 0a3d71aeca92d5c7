// Makes a message safe to show: no secret, nothing that drives the terminal, no flood of the user's.

import { masked } from '../messages/mask-secrets.js';
import { conceals, STYLE } from '../messages/palette.js';
import { harmless, shortened } from '../messages/wording.js';
import { displayOf } from './display.js';
import { knownSecrets } from './known-secrets.js';
import { state } from './state.js';

export type StreamName = 'stdout' | 'stderr';

const LONGEST_WORD = 1000;
const SHORT_AND_PLAIN = /^[\n -~\xa0-\u2000]{0,1000}$/;

/** The one filter for every message, whoever worded it. */
export function safeText(name: StreamName, message: string): string {
  if (state().secrets.length === 0 && SHORT_AND_PLAIN.test(message)) return message;
  const secrets = knownSecrets();
  const given = givenByUser();
  let text = masked(message, secrets).replaceAll('\r\n', '\n');
  if (name === 'stderr') {
    for (const word of given.filter(({ length }) => length > LONGEST_WORD)) {
      const shown = masked(word, secrets);
      text = text.replaceAll(shown, () => shortened(shown, LONGEST_WORD));
    }
  }
  // Colours are the author's, unless the user has handed in an escape that they might come from.
  if (given.some((word) => word.includes('\x1b'))) return harmless(text);
  const hasColor = name === 'stdout' || stderrHasColor();
  return text
    .split(STYLE)
    .map((part, index) =>
      index % 2 === 0 || conceals(part) ? harmless(part) : hasColor ? part : '',
    )
    .join('');
}

export function stderrHasColor(): boolean {
  return displayOf(process.env, process.stderr).color;
}

function givenByUser(): string[] {
  const values = Object.values(state().values ?? {}).flatMap((value: unknown) =>
    typeof value === 'object' && value && !ArrayBuffer.isView(value)
      ? (Object.entries(value).flat() as unknown[])
      : [value],
  );
  return [...process.argv, ...values].filter((word) => typeof word === 'string');
}
