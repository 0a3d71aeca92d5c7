// Perl's `-pi.bak`: edits files line by line, and changes nothing but what the edit changes.

import { authorMistake } from '../../messages/wording.js';
import type * as Editing from './edit-files.js';
import type { Edit } from './edit-lines.js';

const editing = (): typeof Editing => require('./edit-files.js') as typeof Editing;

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
  return editing().editFiles([files].flat(), edit, options);
}
