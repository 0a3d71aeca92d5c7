// The report of `--show-config`: each value with its origin, and every file looked for.

import { shortPath, type Context } from '../config/context.js';
import type { Config } from '../config/layers.js';
import { MASK, printable } from '../messages/wording.js';
import { originsOf, valueOf, type Entry, type Setting, type Settings } from '../values/merge.js';
import { alignColumns } from './render/columns.js';

/** One long value should not push every origin off the screen. */
const WIDEST_COLUMN = 40;

export function showConfig(settings: Settings, { looked }: Config, context: Context): string {
  const values = [...settings.values()].filter(
    ({ field, layer }) => !field.details.hidden || layer >= 0,
  );
  const files = [...looked].map(([path, read]) => [
    shortPath(path, context),
    read ? 'read' : 'not found',
  ]);
  const fileList =
    files.length > 0
      ? `Files, from weakest to strongest:\n${columns(files)}`
      : 'No files were looked for.\n';
  return `Values:\n${columns(values.flatMap(rowsOf))}\n${fileList}`;
}

function rowsOf(setting: Setting): string[][] {
  const { field, entries } = setting;
  const show = ({ key, value }: Pick<Entry, 'key' | 'value'>): string =>
    (key === undefined ? '' : `${key}=`) + (field.details.secret ? MASK : JSON.stringify(value));

  if (entries.length === 0) return [[field.label, '-', 'not set']];
  if (field.shape !== 'single') {
    return entries.map((entry) => [field.label, show(entry), entry.origin]);
  }
  return [[field.label, show({ value: valueOf(setting) as Entry['value'] }), originsOf(setting)]];
}

function columns(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map(printable));
  return alignColumns(rows, WIDEST_COLUMN)
    .map((line) => `  ${line}\n`)
    .join('');
}
