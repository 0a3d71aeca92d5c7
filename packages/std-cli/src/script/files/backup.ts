// Keeps a file's content under another name, for no more readers than the file has.

import { fstatSync, futimesSync, linkSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { copyAccess, copyOwner, setMode } from '../../files/access.js';
import { flushToDisk, ifAllowed, copyRange, withOpen } from '../../files/descriptors.js';

/** `isInPlace` says that the file itself is about to be written to, and so needs a real copy. */
export function keepOriginal(path: string, backup: string, isInPlace: boolean): void {
  const isPrivate = isBehindClosedFolder(path, backup);
  if (!isInPlace && !isPrivate && link(path, backup)) return;
  withOpen(path, 'r', (original) =>
    withOpen(backup, 'wx', (copy) => {
      const stats = fstatSync(original);
      if (isPrivate) {
        copyOwner(stats, copy);
        setMode(copy, stats.mode & 0o700);
      } else {
        copyAccess(original, copy);
      }
      copyRange(original, copy, 0, stats.size);
      ifAllowed(() => futimesSync(copy, stats.atime, stats.mtime));
      flushToDisk(copy);
    }),
  );
}

/** A second name costs no space. Not every file system has them, and a mount point has none. */
function link(path: string, backup: string): boolean {
  if (statSync(path).nlink > 1) return false;
  try {
    linkSync(path, backup);
    return true;
  } catch {
    return false;
  }
}

/** Whether a folder keeps people from the file and not from the copy, as can be beside a symlink. */
function isBehindClosedFolder(file: string, copy: string): boolean {
  if (process.platform === 'win32') return false;
  const place = join(realpathSync.native(dirname(copy)), sep);
  for (let folder = dirname(file); !place.startsWith(join(folder, sep)); folder = dirname(folder)) {
    if ((statSync(folder).mode & 0o011) !== 0o011) return true;
  }
  return false;
}
