// Lets one save at a time read and replace a file.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import { sleep } from '../../files/sleep.js';
import { codeOf } from '../../messages/wording.js';
import { entryAt } from '../files/read.js';
import { failedSave, saving, type Target } from './target.js';
import { lockOf } from './temporary-files.js';

/** A save takes milliseconds, so an older lock is that of a process which was killed. */
const STALE_AFTER = 10_000;
const LONGEST_WAIT = 30_000;

/** `isHeld` is false if the work stalled for so long that another save took the lock. */
export function withLock<Result>(target: Target, work: (isHeld: () => boolean) => Result): Result {
  const lock = saving(target.name, () => lockOf(target));
  const token = crypto.randomUUID();
  const isHeld = (): boolean => entryAt(lock) !== undefined && readFileSync(lock, 'utf8') === token;

  return saving(target.name, () => {
    for (const start = Date.now(); !take(lock, token); pause()) {
      if (isStale(lock)) breakLock(lock);
      if (Date.now() - start < LONGEST_WAIT) continue;
      throw failedSave(target.name, `other saves keep it locked; if none runs, remove ${lock}`);
    }
    try {
      return work(isHeld);
    } finally {
      if (isHeld()) rmSync(lock, { force: true });
    }
  });
}

function pause(): void {
  sleep(5 + Math.random() * 20);
}

/** On Windows, a file that another process has open or is deleting gives these for a moment. */
function isBusy(error: unknown): boolean {
  return sep !== '/' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
}

function take(lock: string, token: string, tries = 20): boolean {
  try {
    writeFileSync(lock, token, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    if (isBusy(error) && tries > 0) {
      pause();
      return take(lock, token, tries - 1);
    }
    // On a full disk the file is made, and then cannot be filled.
    if ((error as { syscall?: string }).syscall === 'write') rmSync(lock, { force: true });
    throw error;
  }
}

function isStale(lock: string): boolean {
  return Math.abs(Date.now() - (entryAt(lock)?.mtimeMs ?? Date.now())) > STALE_AFTER;
}

/** Under a lock of its own, or the slower of two who found it stale would remove the other's. */
function breakLock(lock: string): void {
  const guard = `${lock}-stale`;
  const isTaken = take(guard, '');
  if (isTaken && isStale(lock)) rmSync(lock, { force: true });
  if (isTaken || isStale(guard)) rmSync(guard, { force: true });
}
