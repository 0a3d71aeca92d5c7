// Finishes the one write that a full pipe has not taken. Later ones wait behind it in Node's own queue.
// Node would hand that write to libuv, which goes on only while the event loop turns.

import { sleep } from '../files/sleep.js';
import { statMaybePipe } from '../files/stat.js';
import { codeOf } from '../messages/wording.js';
import { isExiting } from './lost-output.js';
import { handlesStopSignals, restoreStopSignals } from './stop-signals.js';
import { wasToldToStop, watchStopSignals } from './stop-signals.js';
import { beforeEachWrite, writeUntilFull, type Stream } from './stream-internals.js';

type Callback = (error?: Error) => void;

interface UnfinishedWrite {
  rest: Uint8Array;
  readonly finish: Callback;
}

const BYTES_PER_QUEUED_WRITE = 100;
/** Above this, a write waits for the reader, unless that would keep a signal from its handler. */
const MOST_WAITING = 32 * 1024 * 1024;
const SHORTEST_PAUSE_MS = 0.1;
const LONGEST_PAUSE_MS = 50;
/** How long a tool that has been told to stop waits for a reader that takes nothing. */
const GRACE_MS = 1000;

const unfinished = new Map<Stream, UnfinishedWrite>();
/** When a write was last tried, and when a pipe last took something. */
let [triedAt, movedAt] = [0, 0];
/** The memory of the writes that have left Node's queue, which it keeps until the event loop turns. */
let keptByNode = 0;
let isPolling = false;

export function writeToPipe(stream: Stream, bytes: Uint8Array, callback: Callback): void {
  stream._bytesDispatched += bytes.length;
  if (unfinished.size > 0 && sharesStdout(stream)) return queueOnStdout(bytes, callback);
  const { rest, error } = writeUntilFull(stream.fd, bytes);
  if (codeOf(error) !== 'EAGAIN') return callback(error);
  if (sharesStdout(stream)) return queueOnStdout(rest, callback);

  const unwatch = beforeEachWrite(stream, () => keepUp(stream));
  const finish: Callback = (error) => {
    unfinished.delete(stream);
    unwatch();
    keptByNode += queueSize(stream);
    // The author's callbacks must wait for the next tick, and not run in the midst of another write.
    stream._writableState.sync = true;
    callback(error);
  };
  unfinished.set(stream, { rest, finish });
  movedAt = triedAt = Date.now();
  watchStopSignals();
  if (!isPolling) pollAfter(0);
  if (isExiting()) flushOutput();
  else keepUp(stream);
}

/** Resolves once the readers have all that was printed. It gives nothing if they have it already. */
export function outputWritten(): Promise<unknown> | undefined {
  const waits = [...unfinished.keys()].map(
    (stream) => new Promise((resolve) => stream.write('', resolve)),
  );
  return waits.length > 0 ? Promise.all(waits) : undefined;
}

/** Waits for the readers, for a process that is about to end. */
export function flushOutput(): void {
  if (unfinished.size === 0) return;
  // No handler can run during this wait, so a signal must end the process by itself.
  restoreStopSignals();
  for (movedAt = Date.now(); unfinished.size > 0;) {
    sendAfter(pause());
    if (!wasToldToStop() || Date.now() - movedAt < GRACE_MS) continue;
    for (const { finish } of unfinished.values()) finish(new Error('its reader has stalled'));
  }
}

/** Where both streams are the same pipe, one queue keeps their order. */
function sharesStdout(stream: Stream): boolean {
  if (stream === process.stdout || !process.stdout.writable) return false;
  const [ours, stdouts] = [statMaybePipe(stream.fd), statMaybePipe(1)];
  return Boolean(ours.ino) && ours.ino === stdouts.ino && ours.dev === stdouts.dev;
}

function queueOnStdout(bytes: Uint8Array, callback: Callback): void {
  const stdout = process.stdout as Stream;
  stdout._bytesDispatched -= bytes.length;
  // A wrapper that the author has put on stdout is not meant for stderr.
  (Object.getPrototypeOf(stdout) as Stream).write.call(stdout, Buffer.from(bytes));
  callback();
}

/** A loop that never yields must also make headway, and learn that its reader has left. */
function keepUp(stream: Stream): void {
  if (triedAt !== Date.now()) sendAfter(0);
  if (keptByNode + queueSize(stream) < MOST_WAITING || handlesStopSignals()) return;
  while (unfinished.has(stream)) sendAfter(pause());
}

function queueSize({ writableLength, _writableState }: Stream): number {
  return writableLength + _writableState.bufferedRequestCount * BYTES_PER_QUEUED_WRITE;
}

function pollAfter(milliseconds: number): void {
  const poll = (): void => {
    keptByNode = 0;
    sendAfter(SHORTEST_PAUSE_MS);
    isPolling = unfinished.size > 0;
    if (isPolling) pollAfter(pause());
  };
  isPolling = true;
  // A test's fake timers must not hold up real output.
  const { setImmediate, setTimeout } = process.getBuiltinModule('node:timers');
  // A timer takes a millisecond at least, in which a quick reader would run dry.
  if (milliseconds < 1) setImmediate(poll);
  else setTimeout(poll, milliseconds);
}

/** Node cannot say when a pipe has room again. The longer it has been full, the less often we try. */
function pause(): number {
  return Math.min(Math.max((Date.now() - movedAt) / 2, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
}

/** Sends as much as each pipe takes. */
function sendAfter(milliseconds: number): void {
  sleep(milliseconds);
  triedAt = Date.now();
  for (const [{ fd }, write] of unfinished) {
    const { rest, error } = writeUntilFull(fd, write.rest);
    if (rest.length < write.rest.length) movedAt = triedAt;
    write.rest = rest;
    if (codeOf(error) !== 'EAGAIN') write.finish(error);
  }
}
