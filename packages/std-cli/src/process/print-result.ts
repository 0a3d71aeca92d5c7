// Prints a tool's result for whoever reads it: a person, a pipeline, or a program that wants JSON.

import { MASK } from '../messages/wording.js';
import { dataOf, textFilter, type DataRecord } from '../results/data.js';
import { jsonForm, tabForm, tableForm, type Form } from '../results/forms.js';
import { itemsIn, keysIn, rowOf } from '../results/undeclared.js';
import { displayOf } from './display.js';
import { knownSecrets } from './known-secrets.js';
import { state } from './state.js';
import { warn, write } from './streams.js';

/** A write for each line would be slow, and one for all could pass the longest string there can be. */
const CHARACTERS_PER_WRITE = 64 * 1024;

const warned = new Set<string>();
let hasPrinted = false;
let unwritten = '';

export function print(value: unknown, columns?: readonly string[]): void {
  const { json } = state();
  const room = !json && process.stdout.isTTY && displayOf(process.env, process.stdout);
  const filter = textFilter(knownSecrets('result'), room && room.color, () =>
    warnOnce(`the result held a secret, which is shown as ${MASK}`),
  );
  if (hasPrinted && json) {
    warnOnce(
      'a second result follows, so stdout is not one JSON document; give printResult one list',
    );
  }
  hasPrinted = true;

  const { items, isList } = itemsIn(value);
  if (json) {
    return printAll(
      items.map((item) => (dataOf(item, filter) ?? null) as DataRecord),
      jsonForm(isList),
    );
  }
  const rows = items.map((item) => rowOf(item, filter, columns));
  const keys = columns ?? keysIn(rows);
  printAll(rows, room ? tableForm(keys, room, warnOfOmitted) : tabForm(keys));
}

function printAll(records: Iterable<DataRecord>, form: Form): void {
  for (const record of records) put(form.add(record));
  for (const text of form.end()) put(text);
  flush();
}

function put(text: string): void {
  unwritten += text;
  if (unwritten.length >= CHARACTERS_PER_WRITE) flush();
}

function flush(): void {
  const text = unwritten;
  unwritten = '';
  if (text) write('stdout', text);
}

function warnOfOmitted(headings: readonly string[]): void {
  flush();
  warn(`no room for ${headings.join(', ')}; widen the terminal, or pipe the output`);
}

function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}
