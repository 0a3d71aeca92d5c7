// Reads one config file, within bounds, and tells which of the two formats it is in.

import { closeSync, lstatSync, openSync, readSync, statSync, type Stats } from 'node:fs';
import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, printable, userMistake } from '../../messages/wording.js';
import { shortPath, type Context } from '../context.js';
import { decode } from './decode.js';

export interface ConfigFile {
  readonly path: string;
  /** The path as messages show it. */
  readonly name: string;
  /** With `\n` for each kind of line end. */
  readonly text: string;
  /** The same, but with U+0085, U+2028 and U+2029 as they stand, since JSON has them as text. */
  readonly exact: string;
  /** The same for every name that one file has. */
  readonly id: string;
  readonly stats: Pick<Stats, 'mode' | 'uid'>;
  /** False for a pipe or a device, which can be read only once. */
  readonly isRegular: boolean;
}

export const MEBIBYTE = 1024 * 1024;

/** A folder on the way that is missing, a plain file or closed to us means that there is no file. */
export function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** A pipe is read only if the user named it: one that is merely found could block for ever. */
export function readConfigFile(path: string, context: Context, allowPipe = false): ConfigFile {
  const name = printable(shortPath(path, context));
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw userMistake(name, 'cannot read it: it is a folder');
    if (stats.isFIFO() && !allowPipe) throw userMistake(name, 'cannot read it: it is a pipe');
    const exact = decode(readBounded(path, name), name);
    const text = exact.replace(/[\x85\u2028\u2029]\ufeff*/g, '\n');
    context.texts.push(text);
    const id = `${stats.dev}:${stats.ino}`;
    return { path, name, text, exact, id, stats, isRegular: stats.isFile() };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const isBrokenLink = codeOf(error) === 'ENOENT' && exists(path);
    throw userMistake(
      name,
      `cannot read it: ${isBrokenLink ? 'the link leads nowhere' : causeOf(error)}`,
    );
  }
}

/** A mapping starts with `{`, with a YAML marker or with `key:`, none of which is an option. */
export function isMapping({ text }: ConfigFile): boolean {
  const [first = ''] = /^[^\S\n]*[^\s#].*/m.exec(text) ?? [];
  return /^(?:\{|%YAML|---(?:\s|$)|(?:"[^"]*"|'[^']*'|[^-\s[:][^\s:]*)\s*:)/.test(
    first.trimStart(),
  );
}

function readBounded(path: string, name: string): Buffer {
  const chunks: Buffer[] = [];
  const descriptor = openSync(path, 'r');
  try {
    for (let size = 0; size <= MEBIBYTE;) {
      const chunk = Buffer.allocUnsafe(16 * 1024);
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    throw userMistake(name, 'too large: a config file may hold 1 MiB');
  } finally {
    closeSync(descriptor);
  }
}
