// Reads a result that has no declaration, and so may hold any data.

import { isPromise } from '../messages/guards.js';
import { authorMistake } from '../messages/wording.js';
import {
  dataOf,
  isRecord,
  unwrapped,
  type Data,
  type DataRecord,
  type TextFilter,
} from './data.js';

/** The items of a list, or the one record. */
export function itemsIn(value: unknown): { items: unknown[]; isList: boolean } {
  if (typeof value !== 'object' || value === null) {
    const kind = value === null ? 'null' : typeof value;
    throw authorMistake(`printResult takes a record or a list of records, not ${kind}`);
  }
  if (isPromise(value) || Symbol.asyncIterator in value) {
    throw authorMistake('printResult takes finished records; await them first');
  }
  const result = unwrapped(value);
  return Array.isArray(result)
    ? { items: result, isList: true }
    : { items: [result], isList: false };
}

/** For rows. What is no record becomes the field `value`, and a column may name a getter. */
export function rowOf(item: unknown, filter: TextFilter, columns?: readonly string[]): DataRecord {
  const source = unwrapped(item);
  if (!isRecord(source)) return { value: dataOf(source, filter) ?? null };
  if (!columns) return dataOf(source, filter) as DataRecord;
  const pairs = columns.map((key): [string, Data] => [
    key,
    dataOf(source[key], filter, key, [source]) ?? null,
  ]);
  return Object.fromEntries(pairs);
}

export function keysIn(records: readonly DataRecord[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  return [...keys];
}
