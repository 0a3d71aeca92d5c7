// The forms of a result. Each takes one record after the other, and gives the text to print so far.

import { widthOf } from '../documents/render/width.js';
import { palette } from '../messages/palette.js';
import type { Data, DataRecord } from './data.js';
import { cellText, csvField, fieldOf, jsonText } from './lines.js';
import { layOutTable, type Room } from './table.js';

export interface Form {
  readonly start?: string;
  readonly add: (record: DataRecord) => string;
  readonly end: () => Iterable<string>;
}

export function jsonForm(isList: boolean): Form {
  if (!isList) return lineForm((record) => jsonText(record, 2));
  let count = 0;
  return {
    add: (item: Data) => (count++ === 0 ? '[\n' : ',\n') + jsonText([item], 2).slice(2, -2),
    end: () => [count === 0 ? '[]\n' : '\n]\n'],
  };
}

export function jsonLinesForm(): Form {
  return lineForm(jsonText);
}

export function csvForm(keys: readonly string[]): Form {
  // A line with nothing on it would be no record.
  const lineOf = (values: Data[]): string => values.map(csvField).join(',') || '""';
  const form = lineForm((record) => lineOf(keys.map((key) => fieldOf(record, key))));
  return { ...form, start: `${lineOf([...keys])}\n` };
}

/** One record on a terminal: a field on each line. */
export function fieldsForm(keys: readonly string[], color: boolean): Form {
  const width = Math.max(...keys.map(widthOf));
  const heading = (key: string): string =>
    (color ? palette.heading : String)(key.toUpperCase()) + ' '.repeat(width - widthOf(key));
  return lineForm((record) =>
    keys.map((key) => `${heading(key)}  ${cellText(fieldOf(record, key))}`.trimEnd()).join('\n'),
  );
}

export function tabForm(keys: readonly string[]): Form {
  return lineForm((record) => keys.map((key) => cellText(fieldOf(record, key))).join('\t'));
}

/** It prints nothing until the end, when the widths are known. */
export function tableForm(
  keys: readonly string[],
  room: Room,
  onOmitted: (headings: readonly string[]) => void,
): Form {
  const records: DataRecord[] = [];
  return {
    add: (record) => (records.push(record), ''),
    *end() {
      if (records.length === 0) return;
      const { lines, omitted } = layOutTable(records, keys, room);
      for (const line of lines) yield `${line}\n`;
      if (omitted.length > 0) onOmitted(omitted);
    },
  };
}

function lineForm(lineOf: (record: DataRecord) => string): Form {
  return { add: (record) => `${lineOf(record)}\n`, end: () => [] };
}
