// Styles and wraps text for a terminal.

import { withAddresses, withoutControls, type Display, type Span } from '../document.js';

import { widthOf } from './width.js';

/** Longer lines are hard to read, however wide the terminal is. */
const WIDEST = 120;
const NARROWEST = 10;

/** Before a run of spaces, and within Chinese and Japanese, which have none. */
const BREAKS =
  /(?<! )(?= )|(?<=[\u3001-\u9fff\uff01-\uff60])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/;

export function usableColumns({ columns }: Display): number {
  return Math.min(columns, WIDEST);
}

/** Lines that fit the display once they are indented by `margin`. The indenting is left to the caller. */
export function wrap(spans: readonly Span[], display: Display, margin = 0): string {
  const text = withAddresses(spans)
    .map((span) => styled(span, display.color))
    .join('');
  const width = Math.max(usableColumns(display) - margin, NARROWEST);
  const lines = text
    .split('\n')
    .map((line) => (line.endsWith(' ') ? line.replace(/ +$/, '') : line))
    .flatMap((line) => (widthOf(line) <= width ? line : filled(line, width)));
  return lines.join('\n').replaceAll('\xa0', ' ');
}

/** A word that is wider than a line gets one to itself. */
function filled(text: string, width: number): string[] {
  const lines: string[] = [];
  let [line, used] = ['', 0];
  for (const piece of text.split(BREAKS)) {
    const fits = line === '' || used + widthOf(piece) <= width;
    if (!fits) lines.push(line);
    const next = fits ? piece : piece.replace(/^ +/, '');
    [line, used] = fits ? [line + next, used + widthOf(next)] : [next, widthOf(next)];
  }
  return [...lines, line];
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
