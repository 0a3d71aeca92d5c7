// Shows how far a loop or a promise has got: live on a terminal, and now and then in a log.

import { isPromise } from '../../messages/guards.js';
import { authorMistake } from '../../messages/wording.js';
import { displayOf } from '../../process/display.js';
import { safeText } from '../../process/safe-text.js';
import { report } from '../../process/streams.js';
import { verbosity } from '../reporting/messages.js';
import { logLine, terminalLine, type Progress } from './format.js';
import { addStatusLine } from './status-lines.js';

const FRAME_MS = 100;
/** The pause between two lines in a log doubles from the first to the longest. */
const FIRST_LOG_MS = 5000;
const LONGEST_LOG_MS = 60_000;

/** `update` may be called at any rate: it does nothing until the next output is due. */
interface Reporter {
  readonly update: () => void;
  readonly close: () => void;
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
 * for await (const host of withProgress(hosts, 'Restarting')) await restart(host);
 */
export function withProgress<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  label?: string,
): AsyncIterable<Awaited<Item>>;
export function withProgress(work: unknown, label = 'Working'): unknown {
  const source = Object(work) as object;
  if (isPromise(work)) return waitFor(work, label);
  if (Symbol.iterator in source || Symbol.asyncIterator in source) {
    return countItems(source as AsyncIterable<unknown>, label);
  }
  throw authorMistake(`withProgress takes an iterable or a promise, not ${typeof work}`);
}

async function waitFor(promise: unknown, label: string): Promise<unknown> {
  const reporter = startReporting({ label, started: process.uptime() });
  try {
    return await promise;
  } finally {
    reporter.close();
  }
}

async function* countItems(items: AsyncIterable<unknown>, label: string): AsyncGenerator<unknown> {
  const progress = { label, started: process.uptime(), done: 0, total: lengthOf(items) };
  const reporter = startReporting(progress);
  try {
    for await (const item of items) {
      yield item;
      progress.done++;
      // A loop whose body never waits gives the timer no turn.
      reporter.update();
    }
  } finally {
    reporter.close();
  }
}

function lengthOf(items: object): number | undefined {
  const length: unknown = Reflect.get(items, 'length') ?? Reflect.get(items, 'size');
  return typeof length === 'number' ? length : undefined;
}

function startReporting(progress: Progress): Reporter {
  if (verbosity() < 0) return { update: () => undefined, close: () => undefined };
  const canDraw = process.stderr.isTTY && process.env['TERM'] !== 'dumb';
  const { update, close } = canDraw ? onTerminal(progress) : inLog(progress);
  const timer = setInterval(update, FRAME_MS / 2).unref();
  return {
    update,
    close: () => {
      clearInterval(timer);
      close();
    },
  };
}

function onTerminal(progress: Progress): Reporter {
  const label = safeText('stderr', progress.label);
  const line = addStatusLine(() => {
    const { columns, color } = displayOf(process.env, process.stderr);
    // Some terminals wrap as soon as the last column is written.
    const width = Math.min(columns, process.stderr.columns || columns) - 1;
    return terminalLine({ ...progress, label }, width, color);
  });
  return { update: throttle(line.redraw, () => FRAME_MS), close: line.remove };
}

function inLog(progress: Progress): Reporter {
  const log = (): void => report('stderr', logLine(progress));
  const pause = (calls: number): number => Math.min(FIRST_LOG_MS * 2 ** calls, LONGEST_LOG_MS);
  return { update: throttle(log, pause), close: () => undefined };
}

function throttle(action: () => void, pauseAfter: (calls: number) => number): () => void {
  let calls = 0;
  let last = process.uptime();
  return () => {
    const now = process.uptime();
    if ((now - last) * 1000 < pauseAfter(calls)) return;
    last = now;
    calls++;
    action();
  };
}
