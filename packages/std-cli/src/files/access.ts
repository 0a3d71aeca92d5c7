// Gives a copy of a file the original's owner, mode, access control list and extended attributes.

import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';
import { codeOf } from '../messages/wording.js';

const SET_USER = 0o4000;

/** Naming `xattr` again makes a failure to copy one an error, which under `all` it is not. */
const GNU_FLAGS = [
  '--attributes-only',
  '--preserve=all',
  '--no-preserve=timestamps,ownership,links',
  '--preserve=xattr',
];

/**
 * Both files are open, and the copy is still empty. The result says whether it now has exactly the
 * original's access. If not, its mode at least gives nobody more than the original's does.
 */
export function copyAccess(original: number, copy: number): boolean {
  const stats = fstatSync(original);
  const { uid, gid } = copyOwner(stats, copy);
  let mode = stats.mode & 0o7777;
  if (uid !== stats.uid) mode &= ~SET_USER;
  if (gid !== stats.gid) {
    // Other people are now "the group" and "the rest", so each gets only what both had.
    const shared = mode & (mode >> 3) & 0o7;
    mode = (mode & (SET_USER | 0o700)) | (shared << 3) | shared;
  }
  const hasAttributes = gid === stats.gid && copyAttributes(original, copy);
  setMode(copy, mode);
  return hasAttributes && uid === stats.uid;
}

/** Only root may give a file away. Anyone else keeps the group, if they are in it. */
export function copyOwner({ uid, gid }: Pick<Stats, 'uid' | 'gid'>, copy: number): Stats {
  const own = fstatSync(copy);
  if (own.uid === uid && own.gid === gid) return own;
  for (const owner of [uid, -1]) {
    try {
      fchownSync(copy, owner, gid);
      break;
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
    }
  }
  return fstatSync(copy);
}

/** A file system that has no modes may refuse even the one that it reports. */
export function setMode(file: number, mode: number): void {
  if ((fstatSync(file).mode & 0o7777) !== mode) fchmodSync(file, mode);
}

/**
 * Node can neither see nor set these, so the system's `cp` does it. It gets descriptors, since under
 * sudo a user could put a link in a name's place.
 */
function copyAttributes(original: number, copy: number): boolean {
  if (process.platform === 'win32') return false;
  const flags = process.platform === 'linux' ? GNU_FLAGS : ['-p'];
  try {
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    const { status } = spawnSync('/bin/cp', [...flags, '/dev/fd/3', '/dev/fd/4'], {
      stdio: ['ignore', 'ignore', 'ignore', original, copy],
      env: {},
    });
    return status === 0;
  } catch (error) {
    if (codeOf(error) === 'ERR_ACCESS_DENIED') return false;
    throw error;
  }
}
