// Finds the folder for the temporary files that replacing a file needs.

import { accessSync, constants, lstatSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isSystemError } from '../messages/guards.js';
import { causeOf, printable } from '../messages/wording.js';
import { FileProblem } from './problem.js';

/** The file's own, since a rename works only within one file system, unless that is read-only. */
export function scratchFolderFor(path: string): string {
  try {
    accessSync(dirname(path), constants.W_OK);
    return dirname(path);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return privateFolder();
  }
}

/** The same one each time, so that a later process finds what an earlier one left. */
function privateFolder(): string {
  const uid = process.geteuid?.() ?? 0;
  const folder = join(process.getBuiltinModule('node:os').tmpdir(), `std-cli-${uid}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    if (stats.isDirectory() && stats.uid === uid && !(stats.mode & 0o022)) return folder;
    throw new Error('it is not yours alone');
  } catch (cause) {
    const why = `its folder is read-only, and ${printable(folder)} cannot hold a copy`;
    throw new FileProblem(`${why}: ${causeOf(cause)}; set TMPDIR to another folder`, { cause });
  }
}
