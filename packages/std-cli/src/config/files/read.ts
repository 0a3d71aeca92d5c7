// Reads one config file, within bounds, and tells which of the two formats it is in.

import { lstatSync, type Stats } from 'node:fs';
import { statMaybePipe } from '../../files/stat.js';
import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, printable, userMistake } from '../../messages/wording.js';
import type { SuiteModel } from '../../model/model.js';
import { shortPath, type Context } from '../context.js';
import type { MapNode } from '../mappings/tree.js';
import { MEBIBYTE, readBounded } from './bounded-read.js';
import type * as Decoding from './decode.js';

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

/** A file with its mapping parsed, and with the suite that it belongs to. */
export interface ConfigDocument extends ConfigFile {
  /** Absent for option lines. */
  readonly root?: MapNode;
  /** Present if it is a suite's file, or was imported by one. */
  readonly suite?: SuiteModel;
}

/** What a parser of mappings needs of a file. */
export type FileText = Pick<ConfigFile, 'name' | 'exact'>;

const decoding = (): typeof Decoding => require('./decode.js') as typeof Decoding;

/** `{`, a YAML marker or `key:`. In `server=https://`, the colon is a part of a value. */
const MAPPING_START =
  /^(?:\{|%YAML|---(?:\s|$)|(?:"[^"]*"|'[^']*'|[^-\s[:][^\s:=]*)\s*:|[^-\s[:][^\s:]*\s*:(?!\S))/;

/** A folder on the way that is missing, a plain file or closed to us means that there is no file. */
export function entryAt(path: string, onRefusal?: () => void): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (codeOf(error)?.includes('ACCES')) onRefusal?.();
    return undefined;
  }
}

export function exists(path: string): boolean {
  return entryAt(path) !== undefined;
}

export class Unreadable extends UsageError {}

/** A pipe is read only if the user named it: one that is merely found could block for ever. */
export function readConfigFile(
  path: string,
  context: Context,
  allowPipe = false,
  entry?: Stats,
): ConfigFile {
  const name = printable(shortPath(path, context));
  const unreadable = (why: string): Unreadable => new Unreadable(`${name}: cannot read it: ${why}`);
  try {
    const stats = entry?.isFile() ? entry : statMaybePipe(path);
    if (stats.isDirectory()) throw unreadable('it is a folder');
    if (stats.isFIFO() && !allowPipe) throw unreadable('it is a pipe');
    // Windows has inode numbers that a double rounds, and some file systems have none.
    const id = stats.ino
      ? [stats.dev, stats.ino, stats.size, stats.ctimeMs]
          .map((part) => Math.floor(Number(part)))
          .join()
      : path;
    const bytes = readBounded(path, stats.isFile() ? Number(stats.size) : 0);
    const texts = textsOf(bytes, name, context, context.warn);
    const access = { mode: Number(stats.mode), uid: Number(stats.uid) };
    return { path, name, id, stats: access, isRegular: stats.isFile(), ...texts };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const isBrokenLink = codeOf(error) === 'ENOENT' && exists(path);
    throw unreadable(isBrokenLink ? 'the link leads nowhere' : causeOf(error));
  }
}

export function textsOf(
  bytes: Buffer,
  name: string,
  context: Context,
  warn?: Context['warn'],
): Pick<ConfigFile, 'text' | 'exact'> {
  if (bytes.length > MEBIBYTE) throw userMistake(name, 'too large: a config file may hold 1 MiB');
  // Most files need no decoding, and the patterns for it take time to compile.
  const plain = bytes.toString('latin1');
  const isPlain = !/[^\t\n -~]/.test(plain);
  const exact = isPlain ? plain : decoding().decode(bytes, name, warn);
  const text = isPlain ? plain : exact.replace(/[\x85\u2028\u2029]\ufeff*/g, '\n');
  context.texts.push(text);
  return { text, exact };
}

/** No option starts as a mapping does, or as JSON with a comment in front. */
export function isMapping({ text }: Pick<ConfigFile, 'text'>): boolean {
  const first = /^[^\S\n]*([^\s#].*)/m.exec(text)?.[1] ?? '';
  if (first.startsWith('-') && !first.startsWith('---')) return false;
  if (MAPPING_START.test(first)) return true;
  return /^\/[/*]/.test(first) && (/(?<!\$)\{/.test(text) || !/^[^\S\n]*-/m.test(text));
}
