// Holds what a full pipe has not taken yet, and sends it on while the event loop runs. Node has such
// a queue too, but drops it on exit, and gives no way to finish it.

import { writevSync } from 'node:fs';
import { sleep } from '../files/sleep.js';
import { codeOf } from '../messages/wording.js';
import { handlesStopSignals, restoreStopSignals, wasToldToStop } from './stop-signals.js';

export interface Backlog {
  readonly descriptor: number;
  /** Those before `next` have been sent. */
  chunks: Uint8Array[];
  next: number;
  /** An estimate of the memory that the chunks take. */
  size: number;
  /** When a write was last tried, and when one last succeeded. */
  triedAt: number;
  movedAt: number;
  error?: Error;
  /** With how often to call each, since `console.log` passes the same one for every line. */
  readonly callbacks: Map<Callback, number>;
}

type Callback = (error?: Error) => void;

const CHUNKS_PER_WRITE = 1024;
const BYTES_PER_OBJECT = 100;
/** Above this, a write waits for the reader, unless that would keep a signal from its handler. */
const LARGEST_SIZE = 32 * 1024 * 1024;
const SHORTEST_PAUSE_MS = 0.1;
const LONGEST_PAUSE_MS = 50;
/** How long a tool that has been told to stop waits for a reader that takes nothing. */
const GRACE_MS = 1000;

/** By pipe. Where stdout and stderr are the same one, they share a backlog, and so keep their order. */
export const backlogs = new Map<string, Backlog>();

export function startBacklog(pipe: string, descriptor: number): Backlog {
  const backlog: Backlog = {
    descriptor,
    chunks: [],
    next: 0,
    size: 0,
    triedAt: Date.now(),
    movedAt: Date.now(),
    callbacks: new Map(),
  };
  backlogs.set(pipe, backlog);
  // A test's fake timers must not hold up real output.
  const { setImmediate, setTimeout } = process.getBuiltinModule('node:timers');
  const poll = (): void => {
    sendAfter(SHORTEST_PAUSE_MS, backlog);
    const pause = pauseFor(backlog);
    // A timer takes a millisecond at least, in which a quick reader would run dry.
    if (backlog.size > 0) return void (pause < 1 ? setImmediate(poll) : setTimeout(poll, pause));
    backlogs.delete(pipe);
    for (const [callback, calls] of backlog.callbacks) {
      for (let call = 0; call < calls; call++) callback(backlog.error);
    }
  };
  setImmediate(poll);
  return backlog;
}

export function append(backlog: Backlog, bytes: Uint8Array): void {
  if (backlog.error) return;
  if (bytes.length > 0) {
    backlog.chunks.push(bytes);
    backlog.size += bytes.length + BYTES_PER_OBJECT;
  }
  // A loop that never yields must also make headway, and learn that its reader has left.
  if (backlog.triedAt !== Date.now()) send(backlog);
  while (backlog.size > LARGEST_SIZE && !handlesStopSignals()) {
    sendAfter(pauseFor(backlog), backlog);
  }
}

/** Calls back once all is sent, or the pipe has failed. */
export function whenDone({ callbacks }: Backlog, callback: Callback): void {
  callbacks.set(callback, (callbacks.get(callback) ?? 0) + 1);
}

/** Resolves once the readers have all that was printed. It gives nothing if they have it already. */
export function outputWritten(): Promise<unknown> | undefined {
  const waits = [...backlogs.values()].map(
    (backlog) => new Promise((resolve) => whenDone(backlog, resolve)),
  );
  return waits.length > 0 ? Promise.all(waits) : undefined;
}

/** Waits for the readers, for a process that is about to end. */
export function flushOutput(): void {
  const start = Date.now();
  const unsent = (): Backlog[] => [...backlogs.values()].filter(({ size }) => size > 0);
  // No handler can run during this wait, so a signal must end the process by itself.
  if (unsent().length > 0) restoreStopSignals();
  while (unsent().length > 0) {
    for (const backlog of unsent()) {
      sendAfter(pauseFor(backlog), backlog);
      const isStalled = Date.now() - Math.max(backlog.movedAt, start) > GRACE_MS;
      if (isStalled && wasToldToStop()) fail(backlog, new Error('its reader has stalled'));
    }
  }
}

/** Node cannot say when a pipe has room again. The longer it has been full, the less often we try. */
function pauseFor({ movedAt }: Backlog): number {
  return Math.min(Math.max((Date.now() - movedAt) / 2, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
}

function sendAfter(pause: number, backlog: Backlog): void {
  sleep(pause);
  send(backlog);
}

/** Sends as much as the pipe takes now. */
function send(backlog: Backlog): void {
  backlog.triedAt = Date.now();
  try {
    while (backlog.size > 0) {
      const batch = backlog.chunks.slice(backlog.next, backlog.next + CHUNKS_PER_WRITE);
      dropSent(backlog, batch, writevSync(backlog.descriptor, batch));
      backlog.movedAt = Date.now();
    }
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') fail(backlog, error as Error);
  }
}

function dropSent(backlog: Backlog, batch: readonly Uint8Array[], sent: number): void {
  backlog.size -= sent;
  for (const chunk of batch) {
    if (sent < chunk.length) {
      backlog.chunks[backlog.next] = chunk.subarray(sent);
      break;
    }
    sent -= chunk.length;
    backlog.size -= BYTES_PER_OBJECT;
    backlog.next++;
  }
  // Taking each from the front of a long array would move all the others every time.
  if (backlog.next * 2 > backlog.chunks.length) {
    backlog.chunks = backlog.chunks.slice(backlog.next);
    backlog.next = 0;
  }
}

function fail(backlog: Backlog, error: Error): void {
  Object.assign(backlog, { error, chunks: [], next: 0, size: 0 });
}
