// Gives a copy of a file the original's owner, mode, access control list and extended attributes.

import type { SpawnSyncReturns } from 'node:child_process';
import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';
import { codeOf } from '../messages/wording.js';
import { ifAllowed } from './descriptors.js';

const SET_USER = 0o4000;

/** Naming `xattr` again makes a failure to copy one an error, which under `all` it is not. */
const GNU_FLAGS = [
  '--attributes-only',
  '--preserve=all',
  '--no-preserve=timestamps,ownership,links',
  '--preserve=xattr',
];

let hasGnuCp: boolean | undefined;

/**
 * Both files are open, and the copy is still empty. The result says whether it now has exactly the
 * original's access. If not, it gives nobody more than the original does.
 */
export function copyAccess(original: number, copy: number): boolean {
  const stats = fstatSync(original);
  const { uid, gid } = copyOwner(stats, copy);
  const hasAttributes = gid === stats.gid && copyAttributes(original, copy);
  // Under an access control list, the group's bits are only a limit, and not what the group may do.
  const mode = stats.mode & (hasAttributes ? 0o7777 : 0o700);
  setMode(copy, uid === stats.uid ? mode : mode & ~SET_USER);
  return hasAttributes && uid === stats.uid;
}

/** Only root may give a file away. Anyone else keeps the group, if they are in it. */
export function copyOwner({ uid, gid }: Pick<Stats, 'uid' | 'gid'>, copy: number): Stats {
  const own = fstatSync(copy);
  if (own.uid === uid && own.gid === gid) return own;
  for (const owner of [uid, -1]) {
    try {
      ifAllowed(() => fchownSync(copy, owner, gid));
      break;
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
    }
  }
  return fstatSync(copy);
}

/** A file system that has no modes may refuse even the one that it reports. */
export function setMode(file: number, mode: number): void {
  if ((fstatSync(file).mode & 0o7777) !== mode) ifAllowed(() => fchmodSync(file, mode));
}

/**
 * Node can neither see nor set these, so GNU's `cp` does it. Others claim success for an inexact
 * copy. It gets descriptors, since under sudo a user could put a link in a name's place.
 */
function copyAttributes(original: number, copy: number): boolean {
  if (process.platform !== 'linux') return false;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const cp = (...words: string[]): SpawnSyncReturns<Buffer> | undefined =>
    ifAllowed(() =>
      spawnSync('/bin/cp', words, { stdio: ['ignore', 'pipe', 'ignore', original, copy], env: {} }),
    );
  hasGnuCp ??= String(cp('--version')?.stdout).startsWith('cp (GNU coreutils)');
  return hasGnuCp && cp(...GNU_FLAGS, '/dev/fd/3', '/dev/fd/4')?.status === 0;
}
