// Replaces a file in one step, so that a failure or a kill leaves the original whole.

import { createReadStream, promises as fs, renameSync, rmSync, statSync } from 'node:fs';
import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { causeOf, quote } from '../../messages/wording.js';
import { copyAccess, isBehindClosedFolder } from './access.js';

type Fill = (write: (bytes: Buffer) => Promise<void>) => Promise<boolean>;

/** Signals are left to end the tool at once. Up to this size a draft waits in memory, and dies with it. */
const HELD_BYTES = 4 * 2 ** 20;

/** `fill` writes the new content, and says whether it differs. If not, the file is left alone. */
export async function replaceFile(
  path: string,
  stats: BigIntStats,
  backup: string | undefined,
  fill: Fill,
): Promise<boolean> {
  const draft = draftBeside(path);
  const old = draftBeside(backup ?? path);
  const cleanUp = (): void => [draft, old].forEach((file) => rmSync(file, { force: true }));
  process.on('exit', cleanUp);
  try {
    if (!(await writeDraft(draft, stats, false, fill))) return false;
    checkUnchanged(path, stats);
    const latest = backup ? await keepOriginal(path, stats, old) : stats;
    // Nothing is awaited from here on, which leaves another writer the least room.
    checkUnchanged(path, latest);
    if (backup) putBackup(old, backup);
    renameSync(draft, path);
    return true;
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}

/** In the same folder, since a rename is atomic only within one file system. */
function draftBeside(path: string): string {
  return join(dirname(path), `.edit-${crypto.randomUUID()}`);
}

async function writeDraft(
  path: string,
  like: BigIntStats,
  isPrivate: boolean,
  fill: Fill,
): Promise<boolean> {
  const held: Buffer[] = [];
  let size = 0;
  let draft: FileHandle | undefined;
  const flush = async (): Promise<FileHandle> => {
    draft ??= await fs.open(path, 'wx', 0o600);
    for (const bytes of held.splice(0)) await draft.writeFile(bytes);
    return draft;
  };
  try {
    const differs = await fill(async (bytes) => {
      held.push(bytes);
      if ((size += bytes.length) > HELD_BYTES) await flush();
    });
    if (!differs) return false;
    const whole = await flush();
    await copyAccess(like, whole, isPrivate);
    await whole.sync();
    return true;
  } finally {
    await draft?.close();
  }
}

/** Puts the original's content at `old` too, and gives the stats that the original should then have. */
async function keepOriginal(path: string, stats: BigIntStats, old: string): Promise<BigIntStats> {
  const isPrivate = await isBehindClosedFolder(path, old);
  // A second name keeps owner, group and access lists, whoever we are. Not every file system has them.
  if (!isPrivate && stats.nlink === 1n && (await succeeds(fs.link(path, old)))) {
    return { ...stats, ctimeNs: statSync(path, { bigint: true }).ctimeNs };
  }
  await writeDraft(old, stats, isPrivate, async (write) => {
    for await (const chunk of createReadStream(path)) await write(chunk as Buffer);
    return true;
  });
  return stats;
}

function putBackup(old: string, backup: string): void {
  try {
    renameSync(old, backup);
  } catch (error) {
    throw new Error(`cannot write its backup ${quote(backup)}: ${causeOf(error)}`, {
      cause: error,
    });
  }
}

function succeeds(step: Promise<void>): Promise<boolean> {
  return step.then(
    () => true,
    () => false,
  );
}

function checkUnchanged(path: string, before: BigIntStats): void {
  const now = statSync(path, { bigint: true });
  if ((['ino', 'size', 'mtimeNs', 'ctimeNs'] as const).some((key) => now[key] !== before[key])) {
    throw new Error(
      'another process changed it during the edit, so it is left as it is; try again',
    );
  }
}
