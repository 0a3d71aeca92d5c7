// Makes each write to a standard stream whole before it returns. Node drops in silence what a
// nearly full disk did not take, and queues what a full pipe did not, only to drop that on exit.

import { writeSync } from 'node:fs';
import { codeOf } from '../messages/wording.js';

/** What Node has no public names for. */
interface Internals {
  readonly _type?: string;
  readonly _handle?: { readonly setBlocking?: (blocking: boolean) => void };
}

export function finishWrites(
  stream: NodeJS.WriteStream & Internals & { fd: number },
  onFailure: (error: Error) => void,
): void {
  stream._handle?.setBlocking?.(true);
  // Terminals, and the pipes of Windows, are written whole as it is.
  const { _type } = stream;
  const isWhole = _type !== 'fs' && (_type !== 'pipe' || process.platform === 'win32');
  const send = stream._write.bind(stream);
  if (!isWhole) Object.assign(stream, { _writev: null });
  stream._write = (chunk: Buffer | string, encoding, callback) => {
    const done = (error?: Error | null): void => {
      if (error) onFailure(error);
      callback(error);
    };
    if (isWhole) send(chunk, encoding, done);
    else {
      done(writeAll(stream.fd, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk));
    }
  };
}

function writeAll(descriptor: number, bytes: Buffer): Error | undefined {
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return error as Error;
      // Another process on the same pipe, such as a child in Node, has made it non-blocking again.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return undefined;
}
