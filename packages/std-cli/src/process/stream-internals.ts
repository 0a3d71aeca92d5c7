// What the guards need of a standard stream that Node has no public name for.

import { writeSync } from 'node:fs';

export type Stream = NodeJS.WriteStream & {
  readonly fd: number;
  readonly _type?: string;
  readonly _handle?: { readonly setBlocking?: (blocking: boolean) => void };
  readonly _writableState: { sync: boolean; readonly bufferedRequestCount: number };
  /** What `bytesWritten` counts. */
  _bytesDispatched: number;
};

export type Chunk = string | Uint8Array;

export function chunkBytes(chunk: Chunk, encoding: BufferEncoding): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
}

/** `rest` is what the descriptor has not taken, and `error` says why. */
export function writeUntilFull(fd: number, bytes: Uint8Array): { rest: Uint8Array; error?: Error } {
  let sent = 0;
  try {
    while (sent < bytes.length) sent += writeSync(fd, bytes, sent);
    return { rest: bytes.subarray(sent) };
  } catch (error) {
    return { rest: bytes.subarray(sent), error: error as Error };
  }
}

/**
 * A stream that is busy or has failed queues a write and tells nobody, but each write starts by
 * reading the stream's state. It returns what ends the watching.
 */
export function beforeEachWrite(stream: Stream, step: () => void): () => void {
  const state = stream._writableState;
  let isInStep = false;
  const get = (): Stream['_writableState'] => {
    if (isInStep) return state;
    isInStep = true;
    try {
      step();
    } finally {
      isInStep = false;
    }
    return state;
  };
  Object.defineProperty(stream, '_writableState', { get });
  return () =>
    void Object.defineProperty(stream, '_writableState', { value: state, writable: true });
}
