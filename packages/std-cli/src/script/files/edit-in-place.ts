// Perl's `-pi.bak`: edits files line by line, and changes nothing but what the edit changes.

import { constants, promises as fs } from 'node:fs';
import { authorMistake, causeOf, quote } from '../../messages/wording.js';
import { protest } from '../reporting/messages.js';
import { editedPieces, EditFailed, type Edit } from './edit-lines.js';
import { rewrite } from './rewrite.js';

/** How to edit. */
export interface EditOptions {
  /** Keeps the original of a changed file under its name and this suffix, such as `'.bak'`. */
  readonly backup?: string | undefined;
  /** Calls the edit and tells which files would change, but writes nothing. */
  readonly dryRun?: boolean | undefined;
}

/**
 * Edits each file and returns the names of those that changed. A file that cannot be edited is
 * reported and makes the exit status 1, and the others are still edited.
 *
 * @example
 * await editInPlace(files, (line) => line.replaceAll('colour', 'color'), { backup: '.bak' });
 */
export async function editInPlace(
  files: string | readonly string[],
  edit: Edit,
  options: EditOptions = {},
): Promise<string[]> {
  if (options.backup === '') throw authorMistake('the backup suffix cannot be empty');
  const changed: string[] = [];
  const seen = new Set<string>();
  for (const file of [files].flat()) {
    try {
      // The real path keeps a symlink a link, and a file that is named twice from being edited twice.
      const path = await fs.realpath(file);
      if (!seen.has(path) && (await editFile(file, path, edit, options))) changed.push(file);
      seen.add(path);
    } catch (error) {
      if (error instanceof EditFailed) throw error.cause;
      protest(`cannot edit ${quote(file)}: ${causeOf(error)}`);
      process.exitCode ||= 1;
    }
  }
  return changed;
}

async function editFile(
  file: string,
  path: string,
  edit: Edit,
  { backup, dryRun }: EditOptions,
): Promise<boolean> {
  const stats = await fs.stat(path, { bigint: true });
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // A rename would replace a read-only file too, against its owner's wish.
  await fs.access(path, constants.R_OK | constants.W_OK);

  const copy = async (write?: (bytes: Buffer) => void): Promise<boolean> => {
    let changed = false;
    for await (const { before, after } of editedPieces(file, path, Number(stats.size), edit)) {
      changed ||= !after.equals(before);
      write?.(after);
    }
    return changed;
  };
  return dryRun ? copy() : rewrite(path, stats, backup && file + backup, copy);
}
