// Sees each write to a standard stream through to its end. Node drops in silence what a nearly full
// disk did not take, and queues what a full pipe did not, only to drop that on exit.

import { flushOutput, writeToPipe } from './full-pipe.js';
import { wasToldToStop } from './stop-signals.js';
import { beforeEachWrite, chunkBytes, writeUntilFull } from './stream-internals.js';
import type { Chunk, Stream } from './stream-internals.js';

type OnFailure = (error: Error) => void;

export function finishWrites(stream: Stream, onFailure: OnFailure): void {
  if (stream._type === 'pipe' && process.platform !== 'win32') finishPipeWrites(stream, onFailure);
  else if (stream._type === 'fs') {
    stream._write = (chunk: Chunk, encoding, callback) =>
      callback(writeUntilFull(stream.fd, chunkBytes(chunk, encoding)).error);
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
  stream.once('close', beforeEachWrite(stream, report));
  process.on('exit', report);
}

function finishPipeWrites(stream: Stream, onFailure: OnFailure): void {
  const value = stream._bytesDispatched;
  Object.defineProperty(stream, '_bytesDispatched', { value, writable: true });
  stream._write = (chunk: Chunk, encoding, callback) =>
    writeToPipe(stream, chunkBytes(chunk, encoding), callback);
  stream._writev = (chunks, callback) => {
    const parts = chunks.map(({ chunk, encoding }) => chunkBytes(chunk as Chunk, encoding));
    stream._write(Buffer.concat(parts), 'binary', callback);
  };

  process.on('exit', () => {
    while (stream.writableCorked) stream.uncork();
    flushOutput();
    // Only a write from before the library was called can still be on its way.
    if (stream.writableLength > 0 && !stream.errored) {
      onFailure(new Error('its reader was not ready in time'));
    }
    // Node prints a crash after this, and would not wait for the reader.
    if (!wasToldToStop()) stream._handle?.setBlocking?.(true);
  });
}
