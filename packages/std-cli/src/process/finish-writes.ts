// Sees each write to a standard stream through to its end. Node drops in silence what a nearly full
// disk did not take, and queues what a full pipe did not, only to drop that on exit.

import { writeSync } from 'node:fs';
import { statMaybePipe } from '../files/stat.js';
import { codeOf } from '../messages/wording.js';
import { append, backlogs, flushOutput, startBacklog, whenDone, type Backlog } from './backlog.js';
import { isExiting } from './lost-output.js';
import { wasToldToStop, watchStopSignals } from './stop-signals.js';

/** With what Node has no public names for. */
type Stream = NodeJS.WriteStream & {
  readonly fd: number;
  readonly _type?: string;
  readonly _handle?: { readonly setBlocking?: (blocking: boolean) => void };
  readonly writableBuffer?: readonly Chunk[];
};

interface Chunk {
  readonly chunk: string | Uint8Array;
  readonly encoding?: BufferEncoding | undefined;
}

type Callback = (error?: Error | null) => void;
type OnFailure = (error: Error) => void;

export function finishWrites(stream: Stream, onFailure: OnFailure): void {
  if (stream._type === 'pipe' && process.platform !== 'win32') finishPipeWrites(stream, onFailure);
  else if (stream._type === 'fs') {
    stream._write = (chunk: Chunk['chunk'], encoding, callback) =>
      callback(writeUntilFull(stream.fd, bytesOf({ chunk, encoding })).error);
  }

  // Terminals, and the pipes of Windows, are written whole as it is.
  const send = stream._write.bind(stream);
  stream._write = (chunk, encoding, callback) =>
    send(chunk, encoding, (error) => {
      if (error) onFailure(error);
      callback(error);
    });
  if (stream.errored) reportEarlierFailure(stream, stream.errored, onFailure);
}

/** Until its error event, a stream that has failed passes no write on, so none can fail again. */
function reportEarlierFailure(stream: Stream, error: Error, onFailure: OnFailure): void {
  const report = (): void => void (stream.errored === error && onFailure(error));
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = (...args: unknown[]) => {
    report();
    return write(...args);
  };
  process.on('exit', report);
}

function finishPipeWrites(stream: Stream, onFailure: OnFailure): void {
  let id: string | undefined;
  /** The backlog that holds the rest of the stream's latest write. */
  let awaited: Backlog | undefined;
  const pipe = (): string => (id ??= pipeId(stream.fd));
  const current = (): Backlog | undefined => (backlogs.size > 0 ? backlogs.get(pipe()) : undefined);
  const queue = (backlog: Backlog, bytes: Uint8Array): void => {
    // The caller may use its buffer again before the reader is ready.
    append(backlog, Buffer.from(bytes));
    if (isExiting()) flushOutput();
    if (backlog.error) onFailure(backlog.error);
  };

  stream._write = (chunk: Chunk['chunk'], encoding, callback) => {
    const bytes = bytesOf({ chunk, encoding });
    const { sent, error } = current() ? { sent: 0 } : writeUntilFull(stream.fd, bytes);
    if (error ? codeOf(error) !== 'EAGAIN' : sent === bytes.length) return callback(error);
    watchStopSignals();
    awaited = current() ?? startBacklog(pipe(), stream.fd);
    whenDone(awaited, callback);
    queue(awaited, bytes.subarray(sent));
  };
  stream._writev = (chunks, callback) =>
    stream._write(Buffer.concat(chunks.map(bytesOf)), 'binary', callback);

  // While it waits for a write, the stream would keep later ones in a queue of its own.
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  const drain: Callback = (error) => void (error || stream.emit('drain'));
  stream.write = (chunk: Chunk['chunk'], ...rest: unknown[]) => {
    const backlog = current();
    if (!backlog || backlog !== awaited || stream.writableEnded) return write(chunk, ...rest);
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    const callback = rest.find((part): part is Callback => typeof part === 'function');
    if (callback) whenDone(backlog, callback);
    backlog.callbacks.set(drain, 1);
    queue(backlog, bytesOf({ chunk, encoding }));
    return false;
  };

  process.on('exit', () => {
    const backlog = current();
    if (backlog) queue(backlog, Buffer.concat((stream.writableBuffer ?? []).map(bytesOf)));
    // Only a write from before the library was called can still be in Node's hands.
    else if (stream.writableLength > 0 && !stream.writableCorked) {
      onFailure(new Error('its reader was not ready in time'));
    }
    // Node prints a crash after this, and would not wait for the reader.
    if (!wasToldToStop()) stream._handle?.setBlocking?.(true);
  });
}

function writeUntilFull(descriptor: number, bytes: Uint8Array): { sent: number; error?: Error } {
  let sent = 0;
  try {
    while (sent < bytes.length) sent += writeSync(descriptor, bytes, sent);
    return { sent };
  } catch (error) {
    return { sent, error: error as Error };
  }
}

function bytesOf({ chunk, encoding }: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
}

function pipeId(descriptor: number): string {
  const { dev, ino } = statMaybePipe(descriptor);
  return ino ? `${dev}:${ino}` : String(descriptor);
}
