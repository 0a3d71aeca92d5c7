// The report of `--show-config`: each value with its origin, and the files that were looked for.

import { shortPath, type Context } from '../config/context.js';
import { exposedSecrets, type Exposure } from '../config/exposure.js';
import type { Config } from '../config/layers.js';
import { shellQuote } from '../messages/shell-quote.js';
import { MASK, printable } from '../messages/wording.js';
import type { Tool } from '../model/model.js';
import {
  originsOf,
  settingValue,
  type Entry,
  type Setting,
  type Settings,
} from '../values/merge.js';
import { alignColumns } from './render/columns.js';

/** One long value should not push every origin off the screen. */
const WIDEST_COLUMN = 40;

export function showConfig(
  settings: Settings,
  config: Config,
  context: Context,
  tool: Tool,
): string {
  const rows = [...settings.values()]
    .filter(({ field, layer }) => !field.details.hidden || layer >= 0)
    .flatMap((setting) => rowsOf(setting, context));
  const files = [...config.looked].map(([path, read]) => [
    shortPath(path, context),
    typeof read === 'string' ? `ignored: ${read}` : read ? 'read' : 'not found',
  ]);
  const fileList =
    files.length > 0
      ? `Files, from lowest to highest precedence:\n${columns(files)}`
      : 'No files were looked for.\n';
  const exposed = exposedSecrets(tool, config, context).map(warningOf);
  return [`Values:\n${columns(rows)}`, fileList, ...exposed].join('\n');
}

function warningOf({ file: { name }, labels }: Exposure): string {
  const word = name.startsWith('~/') ? `~/${shellQuote(name.slice(2))}` : shellQuote(name);
  const secrets = `${labels.length > 1 ? 'secrets' : 'a secret'} (${labels.join(', ')})`;
  return `Warning: ${name} holds ${secrets}, and others can read it: chmod 600 ${word}\n`;
}

function rowsOf(setting: Setting, context: Context): string[][] {
  const { field, entries } = setting;
  const show = ({ key, value, isFile }: Entry): string => {
    // The file is not read, so that this works when it is a pipe or is missing.
    if (isFile) return value === '-' ? 'from stdin' : `from ${shortPath(String(value), context)}`;
    const shown = field.details.secret ? MASK : JSON.stringify(value);
    return key === undefined ? shown : `${key}=${shown}`;
  };
  const row = (entry: Entry): string[] => {
    const { origin, fault, formerName } = entry;
    // A value with a fault is only a placeholder, which no run would get.
    if (fault) return [field.label, '?', `${origin}: ${fault}`];
    const isRenamed = formerName && !origin.endsWith(formerName);
    return [field.label, show(entry), isRenamed ? `${origin} (as ${formerName})` : origin];
  };

  const [first] = entries;
  if (!first) return [[field.label, '-', 'not set']];
  if (field.shape !== 'single') return entries.map(row);
  const total = {
    ...first,
    value: settingValue(setting) as Entry['value'],
    origin: originsOf(setting),
  };
  return [row(entries.find(({ fault }) => fault) ?? total)];
}

function columns(cells: readonly (readonly string[])[]): string {
  const rows = cells.map((row) => row.map(printable));
  return alignColumns(rows, WIDEST_COLUMN)
    .map((line) => `  ${line}\n`)
    .join('');
}
