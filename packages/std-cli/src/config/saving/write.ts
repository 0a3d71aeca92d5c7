// Writes a save's bytes to its file, which stays as it was if that fails.

import { chmodSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { dirname, sep } from 'node:path';
import { copyOwner } from '../../files/access.js';
import { flushToDisk, withOpen, writeAt } from '../../files/descriptors.js';
import { startReplacing } from '../../files/replace.js';
import { codeOf } from '../../messages/wording.js';
import type { Context } from '../context.js';
import { ownerIn } from './ownership.js';
import { failedSave, type Content, type Target } from './target.js';
import { newDraftOf } from './temporary-files.js';

const PRIVATE = 0o600;

export function write(
  target: Target,
  { bytes: old, stats }: Content,
  { bytes, hasSecret }: { readonly bytes: Buffer; readonly hasSecret: boolean },
  isHeld: () => boolean,
  context: Context,
): void {
  const { real, name } = target;
  // An editor knows nothing of our lock.
  const checkUnchanged = (): void => {
    if (isHeld() && old.equals(existsSync(real) ? readFileSync(real) : Buffer.alloc(0))) return;
    throw failedSave(name, 'something else changed it meanwhile; try again');
  };
  const put = (): void => {
    if (bytes.equals(old)) return;
    if (stats) replace(target, bytes, checkUnchanged);
    else create(target, bytes, hasSecret ? PRIVATE : 0o666, checkUnchanged, context);
  };
  if (stats && hasSecret && sep === '/') inPrivate(target, stats, put);
  else put();
}

function replace(target: Target, bytes: Buffer, lastCheck: () => void): void {
  const replacement = startReplacing(target.real, newDraftOf(target), 'update');
  try {
    replacement.write(bytes);
    replacement.commit(lastCheck);
  } finally {
    replacement.close();
  }
}

function create(
  target: Target,
  bytes: Buffer,
  mode: number,
  lastCheck: () => void,
  context: Context,
): void {
  const draft = newDraftOf(target);
  const owner = ownerIn(dirname(target.real), context);
  const fill = (file: number): void => {
    if (owner) copyOwner(owner, file);
    writeAt(file, bytes, 0);
    flushToDisk(file);
    lastCheck();
    // Before it is closed, which is when a virus scanner on Windows would open it and be in the way.
    renameSync(draft, target.real);
  };
  try {
    withOpen(draft, 'wx', fill, mode);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The mode changes first, so that no draft with the secret is ever open to others. */
function inPrivate({ real, name }: Target, { mode }: Stats, work: () => void): void {
  if ((mode & 0o7777) === PRIVATE) return work();
  try {
    chmodSync(real, PRIVATE);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    throw failedSave(name, 'it would hold a secret, and only its owner can make it private');
  }
  const old = readFileSync(real);
  try {
    work();
  } catch (error) {
    if (old.equals(readFileSync(real))) chmodSync(real, mode);
    throw error;
  }
}
