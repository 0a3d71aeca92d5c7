// Gives a copy of a file the original's owner, group and mode, and never more readers than it has.

import { promises as fs, type BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { codeOf } from '../../messages/wording.js';

const SET_USER = 0o4000;

export async function copyAccess(
  original: BigIntStats,
  copy: FileHandle,
  isPrivate: boolean,
): Promise<void> {
  const [uid, gid] = [Number(original.uid), Number(original.gid)];
  // Only root may give a file away; anyone else keeps the group, if they are in it.
  await copy.chown(uid, gid).catch(() => copy.chown(-1, gid).catch(ignoreRefusal));
  const given = await copy.stat();
  let mode = Number(original.mode) & (isPrivate ? 0o700 : 0o7777);
  if (given.uid !== uid) mode &= ~SET_USER;
  if (given.gid !== gid) {
    // Other people are now "the group" and "the rest", so each gets only what both had.
    const shared = mode & (mode >> 3) & 0o7;
    mode = (mode & (SET_USER | 0o700)) | (shared << 3) | shared;
  }
  await copy.chmod(mode);
}

/** Whether a folder keeps people from the file and not from the copy, as can be beside a symlink. */
export async function isBehindClosedFolder(file: string, copy: string): Promise<boolean> {
  if (process.platform === 'win32') return false;
  const place = join(await fs.realpath(dirname(copy)), sep);
  for (let folder = dirname(file); !place.startsWith(join(folder, sep)); folder = dirname(folder)) {
    if (((await fs.stat(folder)).mode & 0o011) !== 0o011) return true;
  }
  return false;
}

function ignoreRefusal(error: unknown): void {
  if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
}
