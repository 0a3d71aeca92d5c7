// Wraps plain text, for commander/output/help.ts.

import { plainText, type Display, type Span } from '../document.js';
import { Formatter } from '../help/formatter.js';

export function wrap(spans: readonly Span[], display: Display): string {
  return new Formatter(display).wrap(plainText(spans));
}
