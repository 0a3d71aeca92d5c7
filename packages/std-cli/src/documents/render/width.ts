// Measures text as a terminal shows it.

import { STYLE } from '../../messages/palette.js';
import type * as WideText from '../wide-text.js';

const PLAIN = /^[ -~\xa0]*$/;

/** The columns that text takes: none for a style, and two for a Chinese character or an emoji. */
export function widthOf(text: string): number {
  const bare = text.includes('\x1b') ? text.replace(STYLE, '') : text;
  if (PLAIN.test(bare)) return bare.length;
  return (require('../wide-text.js') as typeof WideText).widthOf(bare);
}
