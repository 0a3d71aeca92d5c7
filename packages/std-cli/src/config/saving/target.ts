// Chooses the file to save in, and reads it as it is now.

import { accessSync, constants, existsSync, readFileSync, readlinkSync } from 'node:fs';
import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, printable, userMistake } from '../../messages/wording.js';
import type { Tool } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { shortPath, type Context } from '../context.js';
import { namedFile } from '../files/find.js';
import { filesAt, placesOf } from '../files/places.js';
import { entryAt, exists, textsOf, type ConfigFile } from '../files/read.js';

export interface Target {
  readonly path: string;
  readonly name: string;
  /** Where its links lead. That is what is replaced, so that they stay links. */
  readonly real: string;
  readonly isNew: boolean;
}

export interface Content {
  readonly file: ConfigFile;
  readonly bytes: Buffer;
  /** Absent if the file is not there yet. */
  readonly stats: Stats | undefined;
}

export function targetOf(tool: Tool, typed: readonly Assignment[], context: Context): Target {
  const path = pathOf(tool, typed, context);
  const name = printable(shortPath(path, context));
  return saving(name, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) {
      throw cannotSave(name, stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    }
    return { path, name, real: realPathOf(path), isNew: !stats };
  });
}

export function contentOf({ path, name, real }: Target, context: Context): Content {
  const stats = statSync(real, { throwIfNoEntry: false });
  // Replacing it would work all the same, but whoever made it so wants it left alone.
  if (stats && !(stats.mode & 0o222)) throw cannotSave(name, 'it is read-only');
  if (stats) accessSync(real, constants.W_OK);
  const bytes = stats ? readFileSync(real) : Buffer.alloc(0);
  const facts = { path, name, id: real, isRegular: true, stats: stats ?? { mode: 0, uid: 0 } };
  return { file: { ...facts, ...textsOf(bytes, name, context) }, bytes, stats };
}

export function cannotSave(name: string, why: string): UsageError {
  return userMistake(name, `cannot save in it: ${why}`);
}

/** Words the failure of a system call. */
export function saving<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === 'ERR_ACCESS_DENIED') {
      throw cannotSave(name, "Node's permission model does not allow it");
    }
    throw error instanceof Error && 'errno' in error ? cannotSave(name, causeOf(error)) : error;
  }
}

function pathOf(tool: Tool, typed: readonly Assignment[], context: Context): string {
  const named = namedFile(typed, context);
  if (named === false) {
    throw new UsageError('--save-defaults cannot be used with --no-rc; --rc FILE saves elsewhere');
  }
  if (named) return named;
  const own = placesOf(tool)
    .filter(({ owner }) => owner === 'user')
    .map((place) => filesAt(place, context));
  const path = own.flat().findLast(exists) ?? own.at(-1)?.[0];
  if (path) return path;
  throw new UsageError('there is no home folder to save in: set HOME, or name a file with --rc');
}

/** Also of a file that is not there yet, or that a link names before it is there. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  if (!entryAt(path)?.isSymbolicLink()) return join(folder, basename(path));
  const link = readlinkSync(path);
  return realPathOf(isAbsolute(link) ? link : folder + sep + link);
}
