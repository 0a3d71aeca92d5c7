// Chooses the file to save in, and reads it as it is now.

import { accessSync, constants, existsSync, readFileSync, readlinkSync } from 'node:fs';
import { realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { FileProblem } from '../../files/problem.js';
import { UsageError } from '../../messages/errors.js';
import { isSystemError } from '../../messages/guards.js';
import { FAILURE } from '../../messages/script-error.js';
import { causeOf, codeOf, printable, userMistake } from '../../messages/wording.js';
import type { Tool } from '../../model/model.js';
import { requested, type Assignment } from '../../parse/assignment.js';
import { shortPath, type Context } from '../context.js';
import { namedFile } from '../files/find.js';
import { filesAt, placesOf } from '../files/places.js';
import { entryAt, exists, textsOf, type ConfigFile } from '../files/read.js';
import { createFolder } from './ownership.js';

export interface Target {
  readonly path: string;
  readonly name: string;
  /** Where its links lead. That is what is replaced, so that they stay links. */
  readonly real: string;
}

export interface Content {
  readonly file: ConfigFile;
  readonly bytes: Buffer;
  /** Absent if the file is not there yet. */
  readonly stats: Stats | undefined;
}

export function targetOf(tool: Tool, typed: readonly Assignment[], context: Context): Target {
  const named = namedFile(typed, context);
  if (named === false) {
    const cause = requested(typed, 'no-rc') ? '--no-rc' : '$STD_CLI_NO_RC';
    throw new UsageError(`--save-defaults cannot be used with ${cause}; --rc FILE saves elsewhere`);
  }
  const path = named ?? usersFile(tool, context);
  const name = printable(shortPath(path, context));
  return saving(name, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) {
      throw cannotSave(name, stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    }
    if (stats) return { path, name, real: realpathSync.native(path) };

    // A folder that is missing from a typed name is more likely a typo, and a home is never ours to make.
    const isInConfigHome = !named && basename(path) === 'config';
    if (isInConfigHome) inFolder(dirname(path), name, context, (to) => createFolder(to, context));
    const real = realPathOfNew(path);
    inFolder(dirname(real), name, context, (folder) => accessSync(folder, constants.W_OK));
    return { path, name, real };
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

/** The save was right to ask for, and failed. It is a `UsageError` for the callers who catch those. */
export function failedSave(name: string, why: string): UsageError {
  return Object.assign(cannotSave(name, why), { exitCode: 1, [FAILURE]: true });
}

/** Words the failure of a system call. */
export function saving<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === 'ERR_ACCESS_DENIED') {
      throw failedSave(name, "Node's permission model does not allow it");
    }
    const isExpected = error instanceof FileProblem || isSystemError(error);
    throw isExpected ? failedSave(name, causeOf(error)) : error;
  }
}

/** The strongest of the user's own files that exists, or else the strongest that could. */
function usersFile(tool: Tool, context: Context): string {
  const own = placesOf(tool)
    .filter(({ owner }) => owner === 'user')
    .map((place) => filesAt(place, context));
  const path = own.flat().findLast(exists) ?? own.findLast(({ length }) => length > 0)?.[0];
  if (path) return path;
  throw new UsageError(
    'there is no home folder to save in: set HOME or XDG_CONFIG_HOME, or name a file with --rc',
  );
}

/** Blames the folder for a failure, and not the file that is still to be made in it. */
function inFolder(
  folder: string,
  name: string,
  context: Context,
  work: (folder: string) => void,
): void {
  try {
    work(folder);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const where = printable(shortPath(folder, context));
    throw failedSave(name, `no file can be created in the folder ${where}: ${causeOf(error)}`);
  }
}

/** A link may name a file before that is there. */
function realPathOfNew(path: string): string {
  if (!existsSync(dirname(path))) return path;
  const folder = realpathSync.native(dirname(path));
  if (!entryAt(path)?.isSymbolicLink()) return join(folder, basename(path));
  const link = readlinkSync(path);
  return realPathOfNew(isAbsolute(link) ? link : folder + sep + link);
}
