// Reads and writes open files at given offsets.

import { closeSync, fsyncSync, openSync, readSync, writeSync } from 'node:fs';
import { codeOf } from '../messages/wording.js';
import { FileProblem } from './problem.js';

const CHUNK_BYTES = 2 ** 20;

export function withOpen<Result>(
  path: string,
  flags: string,
  work: (descriptor: number) => Result,
  mode = 0o600,
): Result {
  const descriptor = openSync(path, flags, mode);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function writeAt(file: number, bytes: Buffer, offset: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(file, bytes, done, bytes.length - done, offset + done);
  }
}

/** To the same offsets in the other file. */
export function copyRange(from: number, to: number, start: number, end: number): void {
  const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, Math.max(end - start, 0)));
  for (let offset = start; offset < end;) {
    const length = readSync(from, chunk, 0, Math.min(chunk.length, end - offset), offset);
    if (length === 0) throw new FileProblem('it became shorter while it was copied');
    writeAt(to, chunk.subarray(0, length), offset);
    offset += length;
  }
}

export function flushToDisk(file: number): void {
  ifAllowed(() => fsyncSync(file));
}

/** Node's permission model turns off some calls on descriptors, whatever files it allows. */
export function ifAllowed<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (codeOf(error) === 'ERR_ACCESS_DENIED') return undefined;
    throw error;
  }
}
