// Shows how far a loop or a promise has got.

import { isPromise } from '../../messages/guards.js';
import { authorMistake } from '../../messages/wording.js';
import { checkKeys } from '../../model/details.js';
import type * as Reporting from './reporter.js';

const reporting = (): typeof Reporting => require('./reporter.js') as typeof Reporting;

/**
 * What a loop's progress is measured in.
 *
 * @example
 * withProgress(response.body, 'Downloading', { total: size, unit: 'bytes' });
 */
export interface ProgressOptions {
  /** How much there is in all. By default, the `length` or `size` of a list of items. */
  readonly total?: number | undefined;
  /** Counts the size of each chunk, and not the chunks. */
  readonly unit?: 'bytes' | undefined;
}

/**
 * Shows a spinner until the promise is settled, and gives its result.
 *
 * @example
 * const release = await withProgress(fetchRelease(tag), 'Fetching');
 */
export function withProgress<Value>(work: PromiseLike<Value>, label?: string): Promise<Value>;
/**
 * Shows a bar with the count and the time left while a loop runs, or only a count if the number of
 * items is unknown. It draws on stderr, only on a terminal, and not under `-q`.
 *
 * @example
 * for (const host of withProgress(hosts, 'Restarting')) await restart(host);
 */
export function withProgress<Item>(
  items: Iterable<Item>,
  label?: string | ProgressOptions,
  options?: ProgressOptions,
): Iterable<Item> & AsyncIterable<Awaited<Item>>;
/**
 * The same for a stream, or another source that needs `for await`.
 *
 * @example
 * for await (const chunk of withProgress(body, 'Downloading', { total, unit: 'bytes' })) save(chunk);
 */
export function withProgress<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  label?: string | ProgressOptions,
  options?: ProgressOptions,
): AsyncIterable<Awaited<Item>>;
export function withProgress(
  work: unknown,
  label: string | ProgressOptions = 'Working',
  options: ProgressOptions = {},
): unknown {
  if (typeof label === 'object') return withProgress(work as Iterable<unknown>, 'Working', label);
  if (isPromise(work)) return waitFor(work, label);
  const items = Object(work) as Iterable<unknown> & AsyncIterable<unknown>;
  if (!items[Symbol.iterator] && !items[Symbol.asyncIterator]) {
    throw authorMistake(`withProgress takes an iterable or a promise, not ${typeof work}`);
  }
  checkKeys('the options of withProgress', options, ['total', 'unit']);
  if (options.unit !== undefined && options.unit !== 'bytes') {
    throw authorMistake(`the unit of withProgress is 'bytes', not '${String(options.unit)}'`);
  }
  const start = (): Counter => startCounting(items, label, options);
  return Object.assign(countAwaited(items, start), {
    [Symbol.iterator]() {
      if (items[Symbol.iterator]) return count(items, start);
      throw authorMistake("this withProgress has an asynchronous source, so loop with 'for await'");
    },
  });
}

interface Counter {
  readonly add: (item: unknown) => void;
  readonly close: () => void;
}

async function waitFor(promise: unknown, label: string): Promise<unknown> {
  const reporter = reporting().startReporting({ label, started: process.uptime() });
  try {
    return await promise;
  } finally {
    reporter.close();
  }
}

function* count(items: Iterable<unknown>, start: () => Counter): Generator<unknown> {
  const { add, close } = start();
  try {
    for (const item of items) {
      yield item;
      add(item);
    }
  } finally {
    close();
  }
}

async function* countAwaited(
  items: AsyncIterable<unknown>,
  start: () => Counter,
): AsyncGenerator<unknown> {
  const { add, close } = start();
  try {
    for await (const item of items) {
      yield item;
      add(item);
    }
  } finally {
    close();
  }
}

function startCounting(items: object, label: string, { total, unit }: ProgressOptions): Counter {
  const length: unknown = unit
    ? undefined
    : (Reflect.get(items, 'length') ?? Reflect.get(items, 'size'));
  const all = Number(total ?? length);
  const progress = {
    label,
    unit,
    started: process.uptime(),
    done: 0,
    total: all > 0 ? all : undefined,
  };
  const { update, close } = reporting().startReporting(progress);
  const add = (item: unknown): void => {
    progress.done += unit ? Buffer.byteLength(item as string | Uint8Array) : 1;
    // A loop whose body never waits gives the timer no turn.
    update();
  };
  return { add, close };
}
