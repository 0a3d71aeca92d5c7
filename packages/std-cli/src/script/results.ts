// Prints a tool's result for whoever reads it: a person, a pipeline, or a program that wants JSON.

import { results } from '../process/load.js';
import { state } from '../process/state.js';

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
 * Streams an asynchronous list, for a tool that declares its result and has no handler.
 *
 * @example
 * await printResult(api.events());
 */
export function printResult(value: AsyncIterable<object>): Promise<void>;
/**
 * Prints a list of records, or one record: as a table on a terminal, as tab-separated lines in a
 * pipe, and as JSON under `--json`. It follows the tool's `result`, if there is one.
 *
 * @example
 * printResult(services, { columns: ['name', 'status'] });
 */
export function printResult<Row extends object>(
  value: Iterable<Row> | Row,
  options?: ResultOptions<NoInfer<Row>>,
): void;
export function printResult(value: object, options: ResultOptions<AnyRecord> = {}): unknown {
  return results().print(value, options.columns);
}
