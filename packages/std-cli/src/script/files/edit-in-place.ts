// Perl's `-pi.bak`: edits files line by line, and changes nothing but what the edit changes.

import { constants, createReadStream, promises as fs } from 'node:fs';
import { authorMistake, causeOf, quote } from '../../messages/wording.js';
import { toBytes, toText } from './lossless-text.js';
import { protest } from '../reporting/messages.js';
import { replaceFile } from './replace-file.js';

/** How to edit. */
export interface EditOptions {
  /** Keeps the original of a changed file under its name and this suffix, such as `'.bak'`. */
  readonly backup?: string | undefined;
  /** Calls the edit and tells which files would change, but writes nothing. */
  readonly dryRun?: boolean | undefined;
}

/** Gets a line without its ending, and returns its new text, or `null` to remove it. */
type Edit = (
  line: string,
  where: { readonly file: string; readonly lineNumber: number },
) => string | null;

const NEWLINE = 0x0a;

/** Tells an error of the author's edit from one of the file, which is only reported. */
class EditFailed extends Error {}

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
  const stats = await fs.stat(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // A rename would replace a read-only file too, against its owner's wish.
  await fs.access(path, constants.R_OK | constants.W_OK);

  const copy = async (write?: (bytes: Buffer) => Promise<void>): Promise<boolean> => {
    const editLines = lineEditor(file, edit);
    let changed = false;
    for await (const before of wholeLinesOf(path)) {
      const after = toBytes(editLines(toText(before)));
      changed ||= !after.equals(before);
      await write?.(after);
    }
    return changed;
  };
  if (dryRun) return copy();
  return replaceFile(path, stats, backup && file + backup, (draft) =>
    copy((bytes) => draft.writeFile(bytes)),
  );
}

/** The file in pieces that each end where a line does. */
async function* wholeLinesOf(path: string): AsyncGenerator<Buffer> {
  const held: Buffer[] = [];
  let isFirst = true;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    if (isFirst && /^(?:fffe|feff)/.test(chunk.toString('hex', 0, 2))) {
      throw new Error('it is UTF-16, which an edit would garble; convert it to UTF-8');
    }
    isFirst = false;
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) yield Buffer.concat([...held.splice(0), chunk.subarray(0, end)]);
    if (end < chunk.length) held.push(chunk.subarray(end));
  }
  if (held.length > 0) yield Buffer.concat(held);
}

function lineEditor(file: string, edit: Edit): (text: string) => string {
  let lineNumber = 0;
  let usualEnding = '\n';
  const editLine = (whole: string): string => {
    const bom = ++lineNumber === 1 && whole.startsWith('\ufeff') ? '\ufeff' : '';
    const ending = whole.endsWith('\r\n') ? '\r\n' : whole.endsWith('\n') ? '\n' : '';
    usualEnding = ending || usualEnding;
    const edited: unknown = edit(whole.slice(bom.length, whole.length - ending.length), {
      file,
      lineNumber,
    });
    if (edited === null) return bom;
    if (typeof edited !== 'string') {
      throw authorMistake('an edit must return the line, or null to remove it');
    }
    // Lines that the edit adds end as their neighbours do.
    return bom + (edited.includes('\n') ? edited.replace(/\r?\n/g, usualEnding) : edited) + ending;
  };
  return (text) => {
    try {
      return text.replace(/[^\n]*\n|[^\n]+/g, editLine);
    } catch (cause) {
      throw new EditFailed('the edit failed', { cause });
    }
  };
}
