// Gives a file new content and keeps who may use it. The content goes to a draft first. That is
// renamed over the file where it could be given the same access, and else copied into the file.

import { closeSync, fstatSync, ftruncateSync, openSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, codeOf, printable } from '../messages/wording.js';
import { copyAccess, setMode } from './access.js';
import { flushToDisk, copyRange, withOpen, writeAt } from './descriptors.js';
import { FileProblem } from './problem.js';

/** Ends the name of a complete draft while it is copied into the file, which may then be mixed. */
export const RECOVERY_SUFFIX = '.recover';

export interface Replacement {
  /** Whether the file itself will be written to. For a mount point, that shows only at `commit`. */
  readonly isInPlace: boolean;
  readonly write: (bytes: Buffer) => void;
  /** `lastCheck` runs right before the file changes, and stops that by throwing. */
  readonly commit: (lastCheck: () => void) => void;
  /** To be called in the end, whatever happened. */
  readonly close: () => void;
}

/**
 * `path` is a real path, and `draft` an unused one in `scratchFolderFor(path)`. `hardLinks` says
 * whether the file's other names get the new content too, or keep the old as with `sed -i`, which
 * they can only where the file is renamed.
 */
export function startReplacing(
  path: string,
  draft: string,
  hardLinks: 'update' | 'detach',
): Replacement {
  const descriptor = openSync(draft, 'wx+', 0o600);
  const close = (): void => {
    closeSync(descriptor);
    rmSync(draft, { force: true });
  };
  try {
    const isLinked = statSync(path).nlink > 1;
    const mayRename = dirname(draft) === dirname(path) && !(isLinked && hardLinks === 'update');
    const isAlike = mayRename && withOpen(path, 'r', (file) => copyAccess(file, descriptor));
    const isInPlace = !isAlike;
    // It is then only a copy, which needs no readers.
    if (isInPlace && mayRename) setMode(descriptor, 0o600);
    const mode = fstatSync(descriptor).mode & 0o7777;
    let size = 0;
    return {
      isInPlace,
      close,
      write(bytes) {
        writeAt(descriptor, bytes, size);
        size += bytes.length;
      },
      commit(lastCheck) {
        // A write has cleared any setuid bit.
        setMode(descriptor, mode);
        flushToDisk(descriptor);
        lastCheck();
        if (isInPlace || !renameUnlessMounted(draft, path)) overwrite(path, draft, descriptor);
      },
    };
  } catch (error) {
    close();
    throw error;
  }
}

function renameUnlessMounted(draft: string, path: string): boolean {
  try {
    renameSync(draft, path);
    return true;
  } catch (error) {
    const isMounted = ['EBUSY', 'EXDEV'].includes(codeOf(error) ?? '');
    if (isMounted && process.platform !== 'win32') return false;
    throw error;
  }
}

function overwrite(path: string, draft: string, source: number): void {
  const recovery = draft + RECOVERY_SUFFIX;
  const { size } = fstatSync(source);
  withOpen(path, 'r+', (file) => {
    const old = fstatSync(file);
    renameSync(draft, recovery);
    try {
      // The file grows first, so that a full disk is met while all of the old content is there.
      copyRange(source, file, old.size, size);
    } catch (error) {
      ftruncateSync(file, old.size);
      rmSync(recovery);
      throw error;
    }
    try {
      copyRange(source, file, 0, Math.min(old.size, size));
      ftruncateSync(file, size);
      flushToDisk(file);
    } catch (cause) {
      const fix = `its whole new content is in ${printable(recovery)}`;
      throw new FileProblem(`${causeOf(cause)}, and it is partly written; ${fix}`, { cause });
    }
    rmSync(recovery);
    if (old.uid === process.geteuid?.()) setMode(file, old.mode & 0o7777);
  });
}
