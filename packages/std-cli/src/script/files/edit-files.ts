// Edits one file after the other, and reports those that cannot be edited.

import { constants, promises as fs } from 'node:fs';
import { causeOf, quote } from '../../messages/wording.js';
import { protest } from '../reporting/messages.js';
import type { EditOptions } from './edit-in-place.js';
import { editedPieces, EditFailed, type Edit } from './edit-lines.js';
import { rewrite } from './rewrite.js';

export async function editFiles(
  files: readonly string[],
  edit: Edit,
  options: EditOptions,
): Promise<string[]> {
  const changed: string[] = [];
  const seen = new Set<string>();
  for (const file of files) {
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
