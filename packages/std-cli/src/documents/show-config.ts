// The report of `--show-config`: each value with its origin, and the files that were looked for.

import { shortPath, type Context } from '../config/context.js';
import { exposedSecrets, type Exposure } from '../config/exposure.js';
import type { Config } from '../config/layers.js';
import { shellQuote } from '../messages/shell-quote.js';
import { MASK, printable } from '../messages/wording.js';
import type { Tool } from '../model/model.js';
import { originsOf, valueOf, type Entry, type Setting, type Settings } from '../values/merge.js';
import { alignColumns } from './render/columns.js';

/** One long value should not push every origin off the screen. */
const WIDEST_COLUMN = 40;

export function showConfig(
  settings: Settings,
  config: Config,
  context: Context,
  tool: Tool,
): string {
  const values = [...settings.values()].filter(
    ({ field, layer }) => !field.details.hidden || layer >= 0,
  );
  const files = [...config.looked].map(([path, read]) => [
    shortPath(path, context),
    typeof read === 'string' ? `ignored: ${read}` : read ? 'read' : 'not found',
  ]);
  const fileList =
    files.length > 0
      ? `Files, from lowest to highest precedence:\n${columns(files)}`
      : 'No files were looked for.\n';
  const exposed = exposedSecrets(tool, config, context).map(warningOf);
  return [`Values:\n${columns(values.flatMap(rowsOf))}`, fileList, ...exposed].join('\n');
}

function warningOf({ file: { name }, labels }: Exposure): string {
  const word = name.startsWith('~/') ? `~/${shellQuote(name.slice(2))}` : shellQuote(name);
  const secrets = `${labels.length > 1 ? 'secrets' : 'a secret'} (${labels.join(', ')})`;
  return `Warning: ${name} holds ${secrets}, and others can read it: chmod 600 ${word}\n`;
}

function rowsOf(setting: Setting): string[][] {
  const { field, entries } = setting;
  const show = ({ key, value }: Pick<Entry, 'key' | 'value'>): string =>
    (key === undefined ? '' : `${key}=`) + (field.details.secret ? MASK : JSON.stringify(value));

  // A value with a fault is only a placeholder, which no run would get.
  const row = (entry: Entry): string[] =>
    entry.fault
      ? [field.label, '?', `${entry.origin}: ${entry.fault}`]
      : [field.label, show(entry), entry.origin];

  if (entries.length === 0) return [[field.label, '-', 'not set']];
  if (field.shape !== 'single') return entries.map(row);
  const whole = { value: valueOf(setting) as Entry['value'], origin: originsOf(setting) };
  return [row(entries.find(({ fault }) => fault) ?? whole)];
}

function columns(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map(printable));
  return alignColumns(rows, WIDEST_COLUMN)
    .map((line) => `  ${line}\n`)
    .join('');
}
