// Styles and wraps text for a terminal, on commander's help layout.

import { Help } from '#commander/help';
import type * as WideText from '../wide-text.js';
import { withAddresses, withoutControls, type Span } from '../document.js';

const wideText = (): typeof WideText => require('../wide-text.js') as typeof WideText;

export interface Display {
  readonly columns: number;
  readonly color: boolean;
}

/** Longer lines are hard to read, however wide the terminal is. */
const WIDEST = 120;
const NARROWEST = 10;

// commander breaks lines at whatever \s matches. So a no-break space hides as a private character,
// and the zero-width U+FEFF marks where Chinese and Japanese, which have no spaces, may break.
const GLUE = '\ue000';
const BREAK = '\ufeff';
const BETWEEN_IDEOGRAPHS =
  /(?<=[\u3001-\u9fff\uff01-\uff60])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/g;

const layout = Object.assign(new Help(), { minWidthToWrap: 0, displayWidth: widthOf });

/** The columns that text takes on a terminal. */
export function widthOf(text: string): number {
  // eslint-disable-next-line no-control-regex
  const bare = text.replace(/\x1b\[\d+m|\ufeff/g, '').replaceAll(GLUE, ' ');
  return /^[ -~]*$/.test(bare) ? bare.length : wideText().widthOf(bare);
}

export function usableColumns({ columns }: Display): number {
  return Math.min(columns, WIDEST);
}

/** Lines that fit the display once they are indented by `margin`. The indenting is left to the caller. */
export function wrap(spans: readonly Span[], display: Display, margin = 0): string {
  const text = withAddresses(spans)
    .map((span) => styled(span, display.color))
    .join('');
  const width = Math.max(usableColumns(display) - margin, NARROWEST);
  return layout
    .boxWrap(text.replace(BETWEEN_IDEOGRAPHS, BREAK).replaceAll('\xa0', GLUE), width)
    .replaceAll(BREAK, '')
    .replaceAll(GLUE, ' ');
}

export function indent(text: string, margin: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(margin));
}

/** Each word is styled by itself, so that no style runs on into the next line's indentation. */
function styled({ text, bold, italic, code }: Span, color: boolean): string {
  const safe = withoutControls(text);
  const start = (bold || code ? '\x1b[1m' : '') + (italic ? '\x1b[4m' : '');
  return color && start ? safe.replace(/[^ \n]+/g, (word) => `${start}${word}\x1b[0m`) : safe;
}
