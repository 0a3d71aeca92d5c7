// `print_result`: reads a script's tab-separated rows, and prints them as any tool prints its result.

import { resultTypeOf } from '../../documents/work.js';
import { ScriptError } from '../../messages/script-error.js';
import type { DeclaredResult, ResultField } from '../../model/model.js';
import { buildTool, declare } from '../../model/tool.js';
import { identify } from '../../process/identity.js';
import { results } from '../../process/load.js';
import { state, type State } from '../../process/state.js';
import { watchForCrashes } from '../../process/uncaught.js';
import { inputLines, type InputLines } from '../../script/files/input-lines.js';

/** What the evaluation of the command line found. It is the first line of the input, as JSON. */
export type ResultRequest = { readonly result: DeclaredResult } & {
  readonly [Key in 'name' | 'json' | 'form' | 'fields' | 'noColor' | 'secrets']: State[Key];
};

const NUMBERS = { integer: /^[-+]?\d+$/, number: /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i };

export async function printRows(): Promise<void> {
  watchForCrashes();
  const lines = inputLines();
  const { result, ...request } = JSON.parse(String((await lines.next()).value)) as ResultRequest;
  const { root } = buildTool(declare([], { name: request.name }), identify());
  Object.assign(state(), request, { command: { ...root, result } });

  const records = recordsIn(lines, result.fields);
  if (result.shape === 'list') return results().print(records);
  const [first, second] = [await records.next(), await records.next()];
  if (first.done || !second.done) {
    throw new ScriptError(`print_result takes one row, and got ${first.done ? 'none' : 'more'}`);
  }
  return results().print(first.value);
}

async function* recordsIn(
  lines: InputLines,
  fields: readonly ResultField[],
): AsyncGenerator<object> {
  for await (const line of lines) {
    if (line === '') continue;
    const refuse = (why: string): never => {
      throw new ScriptError(`print_result: row ${lines.lineNumber - 1}: ${why}`);
    };
    const cells = line.split('\t');
    if (
      cells.length > fields.length ||
      fields.slice(cells.length).some(({ required }) => required)
    ) {
      const names = fields.map(({ name }) => name).join(', ');
      refuse(
        `expected ${names}, separated by tabs, but got ${cells.length} value${cells.length > 1 ? 's' : ''}`,
      );
    }
    const pairs = fields.map((field, at) => {
      const unfit = (): never =>
        refuse(`the field ${field.name} is not of its type, ${resultTypeOf(field)}`);
      return [field.name, cellValue(cells[at] ?? '', field, unfit)];
    });
    yield Object.fromEntries(pairs) as object;
  }
}

function cellValue(
  cell: string,
  { type, shape, required }: ResultField,
  unfit: () => never,
): unknown {
  const itemOf = (text: string): unknown => {
    if (type === 'string') return text;
    // Empty is how a flag's variable says no.
    if (type === 'boolean') {
      return /^(?:true|yes|1)$/i.test(text) || (/^(?:false|no|0|)$/i.test(text) ? false : unfit());
    }
    const isExact = (type === 'integer' ? Number.isSafeInteger : Number.isFinite)(Number(text));
    return isExact && NUMBERS[type].test(text.trim()) ? Number(text) : unfit();
  };
  if (cell === '' && !required) return undefined;
  if (shape === 'single') return itemOf(cell);
  const items = cell === '' ? [] : cell.split(',');
  if (shape === 'list') return items.map(itemOf);
  const pairs = items.map((pair) => /^([^=]*)=(.*)/s.exec(pair) ?? unfit());
  return Object.fromEntries(pairs.map(([, key = '', text = '']) => [key, itemOf(text)]));
}
