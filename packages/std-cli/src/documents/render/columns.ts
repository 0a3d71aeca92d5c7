// Lines up rows of cells that do not wrap.

import { widthOf } from './width.js';

/** A line for each row. A cell wider than `widest` pushes only the rest of its own row aside. */
export function alignColumns(rows: readonly (readonly string[])[], widest = Infinity): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(widthOf(row[column] ?? ''), widest)), 0),
  );
  const pad = (text: string, column: number): string =>
    text + ' '.repeat(Math.max((widths[column] ?? 0) - widthOf(text), 0));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
