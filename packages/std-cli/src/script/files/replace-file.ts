// Replaces a file in one step, so that a failure or a kill leaves the original whole.

import { constants, promises as fs, rmSync, type Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from '../../messages/wording.js';
import { SIGNALS } from '../subprocesses/signals.js';

/** `fill` writes the new content, and says whether it differs. If not, the file is left alone. */
export async function replaceFile(
  path: string,
  stats: Stats,
  backup: string | undefined,
  fill: (draft: FileHandle) => Promise<boolean>,
): Promise<boolean> {
  // In the same folder, since a rename is atomic only within one file system.
  const draftPath = join(dirname(path), `.edit-${crypto.randomUUID()}`);
  const oldPath = `${draftPath}-old`;
  const cleanUp = cleanUpAtExit([draftPath, oldPath]);
  try {
    const draft = await fs.open(draftPath, 'wx', 0o600);
    try {
      if (!(await fill(draft))) return false;
      // Only root may give a file away; anyone else keeps the group, if they are in it.
      await draft
        .chown(stats.uid, stats.gid)
        .catch(() => draft.chown(-1, stats.gid).catch(ignoreRefusal));
      await draft.chmod(stats.mode & 0o7777);
      await draft.sync();
    } finally {
      await draft.close();
    }
    if (backup) {
      await fs.copyFile(path, oldPath, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
      await fs.rename(oldPath, backup);
    }
    await fs.rename(draftPath, path);
    return true;
  } finally {
    cleanUp();
  }
}

function ignoreRefusal(error: unknown): void {
  if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
}

/** Removes the files when the returned function is called, or sooner if the process ends. */
function cleanUpAtExit(paths: readonly string[]): () => void {
  const cleanUp = (): void => {
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    for (const path of paths) rmSync(path, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  process.on('exit', cleanUp);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return cleanUp;
}
