// Puts the new bytes in a file's place in one step, so that a failure leaves the old ones whole.

import { closeSync, existsSync, fchmodSync, fchownSync, fstatSync, fsyncSync } from 'node:fs';
import { openSync, readFileSync, renameSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import type { Context } from '../context.js';
import { beside, isBusy, pause } from './lock.js';
import type { Revision } from './revise.js';
import { cannotSave, type Content, type Target } from './target.js';

const PRIVATE = 0o600;

export function replaceFile(
  target: Target,
  { bytes: old, stats }: Content,
  { bytes, hasSecret }: Revision,
  isHeld: () => boolean,
  { warn }: Context,
): void {
  const { real, name } = target;
  const mode = hasSecret && sep === '/' ? PRIVATE : stats && stats.mode & 0o7777;
  if (bytes.equals(old) && (!stats || mode === (stats.mode & 0o7777))) return;

  const draft = beside(target, crypto.randomUUID());
  try {
    const descriptor = openSync(draft, 'wx', mode === undefined ? 0o666 : PRIVATE);
    try {
      writeFileSync(descriptor, bytes);
      if (stats) keepOwner(descriptor, stats, name);
      if (mode !== undefined && mode !== (fstatSync(descriptor).mode & 0o7777)) {
        fchmodSync(descriptor, mode);
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    // An editor knows nothing of our lock.
    if (!isHeld() || !old.equals(existsSync(real) ? readFileSync(real) : Buffer.alloc(0))) {
      throw cannotSave(name, 'something else changed it meanwhile; try again');
    }
    rename(draft, real);
  } finally {
    rmSync(draft, { force: true });
  }
  if (stats && stats.nlink > 1) {
    warn(`${name} had hard links, which keep the old text; a symbolic link would follow`);
  }
}

function keepOwner(descriptor: number, { uid, gid }: Stats, name: string): void {
  const own = fstatSync(descriptor);
  if (own.uid === uid && own.gid === gid) return;
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    throw cannotSave(name, `that would change its ${own.uid === uid ? 'group' : 'owner'}`);
  }
}

function rename(draft: string, path: string, tries = 50): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (!isBusy(error) || tries === 0) throw error;
    pause();
    rename(draft, path, tries - 1);
  }
}
