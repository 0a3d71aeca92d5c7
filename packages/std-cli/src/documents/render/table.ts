// Lays out the help's two columns, or stacks them where the terminal is narrow.

import type { Definition, Display } from '../document.js';
import { textBlocks } from './text.js';
import { indent, usableColumns, wrap } from './wrap.js';
import { widthOf } from './width.js';

const MARGIN = 2;
const GAP = 2;
const STACKED_MARGIN = 8;
const NARROWEST_TABLE = 60;
/** A term that needs more of the line than this gets one to itself, and does not squeeze the rest. */
const LARGEST_SHARE = 0.4;

/** Where the second column starts, for all the tables of a screen. */
export function columnWidth(items: readonly Definition[], display: Display): number {
  const columns = usableColumns(display);
  if (columns < NARROWEST_TABLE) return STACKED_MARGIN;
  const widths = items.map(
    ({ term }) => MARGIN + widthOf(wrap(term, display).replace(/\n/g, ' ')) + GAP,
  );
  return Math.max(STACKED_MARGIN, ...widths.filter((width) => width <= columns * LARGEST_SHARE));
}

export function table(items: readonly Definition[], start: number, display: Display): string {
  const rows = items.map(({ term, body }) => {
    const left = indent(wrap(term, display, MARGIN), MARGIN);
    const right = textBlocks(body, start, display);
    if (!right) return left;
    const used = left.includes('\n') ? Infinity : widthOf(left);
    const sharesLine = start > STACKED_MARGIN && used + GAP <= start;
    return sharesLine ? left + right.slice(used) : `${left}\n${right}`;
  });
  return rows.join('\n');
}
