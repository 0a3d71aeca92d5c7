// Replaces a file with content that is made piece by piece, unless something else changes it first.

import { renameSync, rmSync, statSync, type BigIntStats } from 'node:fs';
import { dirname, join } from 'node:path';
import { startReplacing, type Replacement } from '../../files/replace.js';
import { scratchFolderFor } from '../../files/scratch.js';
import { causeOf, quote } from '../../messages/wording.js';
import { keepOriginal } from './backup.js';

/** Writes the new content, and says whether it differs. If not, the file is left alone. */
type Fill = (write: (bytes: Buffer) => void) => Promise<boolean>;

/** Signals are left to end the tool at once. Up to this size a draft waits in memory, and dies with it. */
const HELD_BYTES = 4 * 2 ** 20;

export async function rewrite(
  path: string,
  stats: BigIntStats,
  backup: string | undefined,
  fill: Fill,
): Promise<boolean> {
  const held: Buffer[] = [];
  let size = 0;
  let replacement: Replacement | undefined;
  const flush = (): Replacement => {
    replacement ??= startReplacing(path, draftIn(scratchFolderFor(path)), 'detach');
    held.splice(0).forEach(replacement.write);
    return replacement;
  };
  const close = (): void => replacement?.close();

  process.on('exit', close);
  try {
    const differs = await fill((bytes) => {
      held.push(bytes);
      if ((size += bytes.length) > HELD_BYTES) flush();
    });
    if (!differs) return false;
    const { commit, isInPlace } = flush();
    commit(() => {
      checkUnchanged(path, stats, 'ctimeNs');
      if (backup) backUp(path, stats, backup, isInPlace);
    });
    return true;
  } finally {
    process.off('exit', close);
    close();
  }
}

function draftIn(folder: string): string {
  return join(folder, `.edit-${crypto.randomUUID()}`);
}

/** An older backup stays until the new one is complete. */
function backUp(path: string, stats: BigIntStats, backup: string, isInPlace: boolean): void {
  const draft = draftIn(dirname(backup));
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (cause) {
      throw new Error(`cannot write its backup ${quote(backup)}: ${causeOf(cause)}`, { cause });
    }
  };
  try {
    attempt(() => keepOriginal(path, draft, isInPlace));
    checkUnchanged(path, stats);
    attempt(() => renameSync(draft, backup));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** `ctimeNs` tells most, but a backup that is a hard link changes it too. */
function checkUnchanged(path: string, before: BigIntStats, ...more: 'ctimeNs'[]): void {
  const now = statSync(path, { bigint: true });
  if ((['ino', 'size', 'mtimeNs', ...more] as const).some((key) => now[key] !== before[key])) {
    throw new Error(
      'another process changed it during the edit, so it is left as it is; try again',
    );
  }
}
