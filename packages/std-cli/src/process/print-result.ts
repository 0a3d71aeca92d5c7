// Prints a tool's result for whoever reads it: a person, a pipeline, or a program that wants JSON.

import { isPromise } from '../messages/guards.js';
import { authorMistake, MASK } from '../messages/wording.js';
import type { DeclaredResult, ResultField } from '../model/model.js';
import { dataOf, textFilter, type DataRecord, type TextFilter } from '../results/data.js';
import { declaredRecord, kindOf } from '../results/declared.js';
import * as forms from '../results/forms.js';
import type { Form } from '../results/forms.js';
import type { Room } from '../results/table.js';
import { itemsIn, keysIn, rowOf } from '../results/undeclared.js';
import { displayOf } from './display.js';
import { outputWritten } from './full-pipe.js';
import { knownSecrets } from './known-secrets.js';
import { state } from './state.js';
import { warn, write } from './streams.js';

/** A write for each line would be slow, and one for all could pass the longest string there can be. */
const CHARACTERS_PER_WRITE = 64 * 1024;

const warned = new Set<string>();
let hasPrinted = false;
let unwritten = '';

/** A handler may also have called `printResult` itself, or have failed by setting the exit status. */
export function printReturned(value: unknown, isRequired: boolean): unknown {
  if (isPromise(value)) return value.then((settled) => printReturned(settled, isRequired));
  if (value !== undefined) return print(value);
  if (hasPrinted || !isRequired || process.exitCode) return undefined;
  throw authorMistake('a result is declared, but the handler returned nothing');
}

/** It gives a promise for an asynchronous list. */
export function print(value: unknown, columns?: readonly string[]): Promise<void> | undefined {
  const { json, form, command } = state();
  const room = !json && !form && process.stdout.isTTY && displayOf(process.env, process.stdout);
  const filter = textFilter(knownSecrets('result'), room && room.color, () =>
    warnOnce(`the result held a secret, which is shown as ${MASK}`),
  );
  if (hasPrinted && json && form !== 'jsonl') {
    warnOnce(
      'a second result follows, so stdout is not one JSON document; give printResult one list',
    );
  }
  hasPrinted = true;
  const output = { room, filter, columns };
  return command?.result ? printDeclared(value, command.result, output) : printAny(value, output);
}

interface Output {
  /** False unless a person is to read it on a terminal. */
  readonly room: Room | false;
  readonly filter: TextFilter;
  readonly columns: readonly string[] | undefined;
}

function printAny(value: unknown, { room, filter, columns }: Output): undefined {
  const { items, isList } = itemsIn(value);
  if (state().json) {
    const data = items.map((item) => (dataOf(item, filter) ?? null) as DataRecord);
    return printAll(data, forms.jsonForm(isList));
  }
  const rows = items.map((item) => rowOf(item, filter, columns));
  const keys = columns ?? keysIn(rows);
  return printAll(rows, room ? forms.tableForm(keys, room, warnOfOmitted) : forms.tabForm(keys));
}

function printDeclared(
  value: unknown,
  result: DeclaredResult,
  { room, filter, columns }: Output,
): Promise<void> | undefined {
  const chosen = state().fields;
  const names = chosen ?? (state().json ? undefined : columns);
  const named = (name: string): ResultField[] =>
    result.fields.filter((field) => field.name === name);
  const fields = names?.flatMap(named) ?? result.fields;
  const keys = fields.map(({ name }) => name);
  const isList = result.shape === 'list';
  const bare = formOf(keys, isList, room && chosen ? { ...room, columns: Infinity } : room);
  const form: Form = { ...bare, add: (item) => bare.add(declaredRecord(item, fields, filter)) };

  if (isPromise(value)) throw authorMistake('printResult takes finished records; await them first');
  if (!isList) return printAll([value as DataRecord], form);
  const list = (typeof value === 'string' ? {} : Object(value)) as object;
  if (Symbol.asyncIterator in list) return stream(list as AsyncIterable<DataRecord>, form);
  if (Symbol.iterator in list) return printAll(list as Iterable<DataRecord>, form);
  throw authorMistake(`the result is declared as a list, but is ${kindOf(value)}`);
}

function formOf(keys: readonly string[], isList: boolean, room: Room | false): Form {
  const { json, form } = state();
  if (form === 'jsonl') return forms.jsonLinesForm();
  if (form === 'csv') return forms.csvForm(keys);
  if (json) return forms.jsonForm(isList);
  if (!room) return forms.tabForm(keys);
  return isList ? forms.tableForm(keys, room, warnOfOmitted) : forms.fieldsForm(keys, room.color);
}

function printAll(records: Iterable<DataRecord>, form: Form): undefined {
  // What an earlier result left when it failed is no part of this one.
  unwritten = form.start ?? '';
  for (const record of records) put(form.add(record));
  finish(form);
}

/** What has come so far is printed whenever the source makes us wait, and also if it fails. */
async function stream(records: AsyncIterable<DataRecord>, form: Form): Promise<void> {
  unwritten = form.start ?? '';
  let waiting: NodeJS.Immediate | undefined;
  const onIdle = (): void => {
    waiting = undefined;
    flush();
  };
  process.prependListener('exit', flush);
  try {
    for await (const record of records) {
      put(form.add(record));
      waiting ??= setImmediate(onIdle);
      if (process.stdout.writableLength > 0) await outputWritten();
    }
    finish(form);
  } finally {
    process.off('exit', flush);
    flush();
  }
}

function finish(form: Form): void {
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
