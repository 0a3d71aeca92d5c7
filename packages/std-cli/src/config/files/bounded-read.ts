// Reads a file or a pipe, and stops before a huge or an endless one can fill the memory.

import { closeSync, openSync, readSync } from 'node:fs';
import { sleep } from '../../files/sleep.js';
import { codeOf } from '../../messages/wording.js';

export const MEBIBYTE = 1024 * 1024;

/** Gives just over a mebibyte at the most. A file that has the expected size takes one read. */
export function readBounded(source: string | number, expected = 0): Buffer {
  const chunks: Buffer[] = [];
  const descriptor = typeof source === 'string' ? openSync(source, 'r') : source;
  try {
    for (let size = 0; size <= MEBIBYTE;) {
      const chunk = Buffer.allocUnsafe(Math.min(expected || 16 * 1024, MEBIBYTE) + 1);
      const length = readWaiting(descriptor, chunk);
      chunks.push(chunk.subarray(0, length));
      size += length;
      if (length === 0 || size === expected) break;
    }
    return Buffer.concat(chunks);
  } finally {
    if (descriptor !== source) closeSync(descriptor);
  }
}

export function readWaiting(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      // That is how a pipe ends on Windows.
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      // Touching `process.stdin` makes its pipe non-blocking.
      sleep(5);
    }
  }
}
