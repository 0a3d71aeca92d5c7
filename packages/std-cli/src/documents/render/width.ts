// Measures text as a terminal shows it.

import { STYLE } from '../../messages/palette.js';
import type * as WideText from '../wide-text.js';

/** ASCII, accented Latin letters, dashes and quotation marks, which all take one column. */
const PLAIN = /^[ -~\xa0-\xac\xae-\u02ff\u2010-\u2027]*$/;

/** The columns that text takes: none for a style, and two for a Chinese character or an emoji. */
export function widthOf(text: string): number {
  const bare = text.includes('\x1b') ? text.replace(STYLE, '') : text;
  if (PLAIN.test(bare)) return bare.length;
  return (require('../wide-text.js') as typeof WideText).widthOf(bare);
}
