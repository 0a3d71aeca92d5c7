// Prints a tool's result for whoever reads it: a person, a pipeline, or a program that wants JSON.

import { isPromise } from '../../messages/guards.js';
import { masker } from '../../messages/mask-secrets.js';
import { authorMistake } from '../../messages/wording.js';
import { displayOf } from '../../process/display.js';
import { knownSecrets } from '../../process/known-secrets.js';
import { state } from '../../process/state.js';
import { warn, write } from '../../process/streams.js';
import { cellText, jsonLines } from './serialize.js';
import { layOutTable, type Column } from './table.js';

/** A write for each line would be slow, and one for all could pass the longest string there can be. */
const CHARACTERS_PER_WRITE = 64 * 1024;

type AnyRecord = Readonly<Record<string, unknown>>;
type KeyOf<Row> = Row extends unknown ? keyof Row & string : never;

/**
 * How `printResult` lays out records.
 *
 * @example
 * const brief: ResultOptions<Service> = { columns: ['name', 'status'] };
 */
export interface ResultOptions<Row> {
  /** The keys to show, in this order. By default, all of them. JSON always has all of them. */
  readonly columns?: readonly KeyOf<Row>[] | undefined;
}

/**
 * Adds `--json`, under which `printResult` prints JSON and all messages go to stderr.
 *
 * @example
 * const opts = stdGetOptions({ ...outputOptions, 'top=i': 'Rows to show' });
 */
export const outputOptions = {
  json: { help: 'Print the result as JSON', role: 'json' },
} as const;

/**
 * Does what `--json` does, for a tool that has an option of its own for that.
 *
 * @example
 * if (opts.format === 'json') useJson();
 */
export function useJson(): void {
  state().json = true;
}

/**
 * Prints a list of records, or one record: as a table on a terminal, as tab-separated lines in a
 * pipe, and as JSON under `--json`. It prints under `-q` too.
 *
 * @example
 * printResult(services, { columns: ['name', 'status'] });
 */
export function printResult<Row extends object>(
  value: Iterable<Row> | Row,
  options: ResultOptions<NoInfer<Row>> = {},
): void {
  const result = readResult(value);
  const mask = masker(knownSecrets());
  if (state().json) return writeLines(jsonLines(result, mask));

  const records = (Array.isArray(result) ? result : [result]).map(asRecord);
  if (records.length === 0) return;
  const keys: readonly string[] = options.columns ?? keysOf(records);
  if (!process.stdout.isTTY) return writeLines(tabSeparated(records, keys, mask));

  const columns = keys.map((key) => columnOf(records, key, mask));
  const table = layOutTable(columns, displayOf(process.env, process.stdout));
  writeLines(table.lines);
  if (table.omitted.length > 0) {
    warn(`no room for ${table.omitted.join(', ')}; widen the terminal, or pipe the output`);
  }
}

function readResult(value: unknown): object {
  if (typeof value !== 'object' || value === null) {
    const kind = value === null ? 'null' : typeof value;
    throw authorMistake(`printResult takes a record or a list of records, not ${kind}`);
  }
  if (isPromise(value) || Symbol.asyncIterator in value) {
    throw authorMistake('printResult takes finished records; await them first');
  }
  if (value instanceof Map) return Object.fromEntries(value) as object;
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>) : value;
}

function asRecord(item: unknown): AnyRecord {
  return typeof item === 'object' && item !== null ? (item as AnyRecord) : { value: item };
}

function keysOf(records: readonly AnyRecord[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  return [...keys];
}

function* tabSeparated(
  records: readonly AnyRecord[],
  keys: readonly string[],
  mask: (text: string) => string,
): Generator<string> {
  for (const record of records) yield keys.map((key) => cellText(record[key], mask)).join('\t');
}

function columnOf(
  records: readonly AnyRecord[],
  key: string,
  mask: (text: string) => string,
): Column {
  const values = records.map((record) => record[key]);
  return {
    heading: cellText(mask(key).toUpperCase(), mask),
    cells: values.map((value) => cellText(value, mask)),
    isNumeric: values.every((value) => ['number', 'bigint'].includes(typeof (value ?? 0))),
  };
}

function writeLines(lines: Iterable<string>): void {
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHARACTERS_PER_WRITE) continue;
    write('stdout', text);
    text = '';
  }
  if (text) write('stdout', text);
}
