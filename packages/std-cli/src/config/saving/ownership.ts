// Gives what root creates for a user, as under sudo, to that user.

import { existsSync, lchownSync, mkdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { homeOf, type Context } from '../context.js';

/** Who should own a new entry of this folder, if not whoever creates it. */
export function ownerIn(folder: string, context: Context): Stats | undefined {
  if (process.geteuid?.() !== 0) return undefined;
  const { SUDO_UID, XDG_CONFIG_HOME } = context.env;
  const real = join(realpathSync.native(folder), sep);
  const homes = [homeOf(context), XDG_CONFIG_HOME]
    .filter((home) => home !== undefined)
    .filter((home) => existsSync(home) && real.startsWith(join(realpathSync.native(home), sep)));
  // Where sudo sets HOME to root's, only `--rc` leads to the user's folders.
  const isSudoers = String(statSync(folder).uid) === SUDO_UID;
  return [...homes, ...(isSudoers ? [folder] : [])]
    .map((path) => statSync(path))
    .find(({ uid }) => uid !== 0);
}

/** With any that are missing above it, and private, as the XDG specification asks. */
export function createFolder(folder: string, context: Context): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  createFolder(dirname(folder), context);
  const owner = ownerIn(dirname(folder), context);
  mkdirSync(folder, { mode: 0o700, recursive: true });
  if (owner) lchownSync(folder, owner.uid, owner.gid);
}
