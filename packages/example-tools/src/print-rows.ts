// Prints results in the suite's two formats.

import stringWidth from 'string-width';

export type Format = 'table' | 'json';

/** In a table the keys are the headings, and numbers stand to the right. */
export function printRows<Row extends Record<keyof Row, string | number>>(
  rows: readonly Row[],
  format: Format,
): void {
  if (format === 'json') return console.log(JSON.stringify(rows, undefined, 2));
  const [first] = rows;
  if (!first) return;

  const columns = (Object.keys(first) as (keyof Row & string)[]).map((key) => {
    const cells = [key.toUpperCase(), ...rows.map((row) => String(row[key]))];
    const width = cells.reduce((widest, cell) => Math.max(widest, stringWidth(cell)), 0);
    return cells.map((cell) => {
      const padding = ' '.repeat(width - stringWidth(cell));
      return typeof first[key] === 'number' ? padding + cell : cell + padding;
    });
  });
  for (let line = 0; line <= rows.length; line++) {
    console.log(
      columns
        .map((cells) => cells[line])
        .join('  ')
        .trimEnd(),
    );
  }
}
