// Names the lock and the drafts of a save, and clears away those of a save that was killed.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { RECOVERY_SUFFIX } from '../../files/replace.js';
import { scratchFolderFor } from '../../files/scratch.js';
import { printable } from '../../messages/wording.js';
import { shortPath, type Context } from '../context.js';
import { entryAt } from '../files/read.js';
import type { Target } from './target.js';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

export function lockOf(target: Target): string {
  return `${prefixOf(target)}lock`;
}

export function newDraftOf(target: Target): string {
  return prefixOf(target) + crypto.randomUUID();
}

/** Under the lock, every draft is that of a killed save. It may hold a secret. */
export function removeOldDrafts(target: Target, context: Context): void {
  const prefix = prefixOf(target);
  const drafts = namesIn(dirname(prefix))
    .map((name) => join(dirname(prefix), name))
    .filter((path) => path.startsWith(prefix) && UUID.test(path.slice(prefix.length)));
  for (const draft of drafts) {
    const name = printable(shortPath(draft, context));
    try {
      if (!mayBeNeeded(draft, target)) rmSync(draft, { force: true });
      else {
        context.warn(
          `a save was killed while it wrote ${target.name}; compare that with ${name}, ` +
            'which has the whole new text, and then remove the copy',
        );
      }
    } catch {
      context.warn(`a save was killed and left ${name}, which only its owner can remove`);
    }
  }
}

/** Whether the file may have been left half written. */
function mayBeNeeded(draft: string, { real }: Target): boolean {
  const [copy, file] = [entryAt(draft), entryAt(real)];
  if (!draft.endsWith(RECOVERY_SUFFIX) || !copy || !file) return false;
  return file.mtimeMs >= copy.mtimeMs && !readFileSync(draft).equals(readFileSync(real));
}

/** A folder may take new files and still not be listed. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Away from the file's folder, the whole path tells one `config` from another. */
function prefixOf({ real }: Target): string {
  const folder = scratchFolderFor(real);
  const name = folder === dirname(real) ? basename(real) : real.replace(/\W/g, '_').slice(-150);
  return join(folder, `.${name.replace(/^\./, '')}.saving-`);
}
