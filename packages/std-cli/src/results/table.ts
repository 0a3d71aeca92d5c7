// Lays out a table so that it fits a terminal.

import { truncate } from '../documents/render/truncate.js';
import { widthOf } from '../documents/render/width.js';
import { palette, STYLE } from '../messages/palette.js';
import type { DataRecord } from './data.js';
import { cellText, fieldOf } from './lines.js';

const GAP = '  ';
/** A column that is cut to less says nothing any more. */
const NARROWEST = 4;
/** No screenful of real text has more characters for each column, so the rest is not measured. */
const CHARACTERS_PER_COLUMN = 16;

interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
  /** Numbers are aligned to the right, and are never cut. */
  readonly isNumeric: boolean;
}

interface SizedColumn extends Column {
  width: number;
  readonly narrowest: number;
}

export interface Room {
  readonly columns: number;
  readonly color: boolean;
}

export interface Table {
  readonly lines: Iterable<string>;
  /** The headings of the last columns, if there is no room for them. */
  readonly omitted: readonly string[];
}

export function layOutTable(
  records: readonly DataRecord[],
  keys: readonly string[],
  display: Room,
): Table {
  const columns = keys.map((key) => columnOf(records, key));
  const fitted = fit(
    columns.map((column) => measure(column, display.columns)),
    display.columns,
  );
  return {
    lines: linesOf(fitted, display.color),
    omitted: columns.slice(fitted.length).map(({ heading }) => heading),
  };
}

function columnOf(records: readonly DataRecord[], key: string): Column {
  const values = records.map((record) => fieldOf(record, key));
  return {
    heading: cellText(key.toUpperCase()),
    cells: values.map(cellText),
    isNumeric: values.every((value) => ['number', 'bigint'].includes(typeof (value ?? 0))),
  };
}

function measure(column: Column, room: number): SizedColumn {
  const longest = room * CHARACTERS_PER_COLUMN;
  const cells = column.cells.map((cell) =>
    cell.length > longest ? cell.replace(STYLE, '').slice(0, longest) : cell,
  );
  const widestCell = cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0);
  const width = Math.min(Math.max(widestCell, widthOf(column.heading)), room);
  const narrowest = Math.min(Math.max(NARROWEST, column.isNumeric ? widestCell : 0), width);
  return { ...column, cells, width, narrowest };
}

/** Keeps as many columns as can fit, and takes what is too much from the widest of them. */
function fit(columns: readonly SizedColumn[], room: number): SizedColumn[] {
  let needed = -GAP.length;
  const kept = columns.filter(({ narrowest }) => (needed += GAP.length + narrowest) <= room);
  const total = kept.reduce((sum, { width }) => sum + GAP.length + width, -GAP.length);
  for (let excess = total - room; excess > 0; excess--) {
    const shrinkable = kept.filter(({ width, narrowest }) => width > narrowest);
    shrinkable.reduce((widest, column) => (column.width >= widest.width ? column : widest)).width--;
  }
  return kept;
}

function* linesOf(columns: readonly SizedColumn[], color: boolean): Generator<string> {
  const line = (textIn: (column: Column) => string): string =>
    columns
      .map((column) => align(textIn(column), column))
      .join(GAP)
      .trimEnd();

  const headings = line(({ heading }) => heading);
  yield color ? palette.heading(headings) : headings;
  const rows = columns[0]?.cells.length ?? 0;
  for (let row = 0; row < rows; row++) yield line(({ cells }) => cells[row] ?? '');
}

function align(text: string, { width, isNumeric }: SizedColumn): string {
  const shown = widthOf(text) > width ? truncate(text.replace(STYLE, ''), width) : text;
  const padding = ' '.repeat(Math.max(width - widthOf(shown), 0));
  return isNumeric ? padding + shown : shown + padding;
}
