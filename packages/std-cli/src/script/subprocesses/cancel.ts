// Stops a child, and all that it has started, at its timeout or when its AbortSignal is aborted.

import type { ChildProcess } from 'node:child_process';
import { authorMistake } from '../../messages/wording.js';
import { hasExited, type ProcessTree } from './process-tree.js';
import { wasInterrupted } from './signals.js';

/** The time between SIGTERM and SIGKILL. */
const GRACE_MS = 5000;
const POLL_MS = 25;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Limits {
  /** Stops the command after so many milliseconds. 0 means no limit. */
  readonly timeout?: number | undefined;
  /** Stops the command when it is aborted. */
  readonly signal?: AbortSignal | undefined;
}

export interface Stop {
  readonly reason: 'timeout' | 'abort';
  /** What else the message should say. */
  readonly note: string | undefined;
}

const exitSteps = new Set<() => void>();

export function checkRunLimits({ timeout = 0, signal }: Limits): void {
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw authorMistake(`a timeout must be a number of milliseconds, not ${String(timeout)}`);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw authorMistake("a command's signal must be an AbortSignal");
  }
}

/** Waits until the child has ended. If it had to be stopped, it says why, once nothing of it is left. */
export async function enforceLimits(
  child: ChildProcess,
  tree: ProcessTree,
  ended: Promise<unknown>,
  { timeout, signal }: Limits,
): Promise<Stop | undefined> {
  let reason: Stop['reason'] | undefined;
  let timer: NodeJS.Timeout | undefined;
  const finished = new AbortController();
  const forget = whenToolExits(() => tree.kill(reason ? 'SIGKILL' : 'SIGTERM'));
  const limit = new Promise<Stop['reason']>((resolve) => {
    const wait = (left: number): void => {
      const next = (): void =>
        left > LONGEST_TIMER_MS ? wait(left - LONGEST_TIMER_MS) : resolve('timeout');
      timer = setTimeout(next, Math.min(left, LONGEST_TIMER_MS));
    };
    if (timeout) wait(timeout);
    if (signal?.aborted) resolve('abort');
    signal?.addEventListener('abort', () => resolve('abort'), { signal: finished.signal });
  });

  try {
    reason = await Promise.race([ended.then(() => undefined), limit]);
    return reason && { reason, note: await stop(child, tree, ended) };
  } finally {
    clearTimeout(timer);
    finished.abort();
    forget();
  }
}

async function stop(
  child: ChildProcess,
  tree: ProcessTree,
  ended: Promise<unknown>,
): Promise<string | undefined> {
  const hadEnded = hasExited(child) && !wasInterrupted(child);
  // A child that has had the user's signal may take a second one to mean "skip the clean-up".
  const isReached = wasInterrupted(child) || tree.kill('SIGTERM');
  if (isReached && !(await endsWithinGrace(tree)) && tree.kill('SIGKILL')) {
    await endsWithinGrace(tree);
  }
  // A daemon that has left the tree may still hold the pipes open.
  for (const pipe of child.stdio) pipe?.destroy();
  if (tree.isAlive()) {
    child.unref();
    return 'and is still running, since it could not be stopped';
  }
  await ended;
  return hadEnded ? 'since something that it left running still had its output open' : undefined;
}

async function endsWithinGrace(tree: ProcessTree): Promise<boolean> {
  const deadline = process.uptime() + GRACE_MS / 1000;
  while (process.uptime() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (!tree.isAlive()) return true;
  }
  return false;
}

/** One listener serves all children, since Node warns of more than ten. */
function whenToolExits(step: () => void): () => void {
  if (exitSteps.size === 0) process.prependListener('exit', runExitSteps);
  exitSteps.add(step);
  return () => {
    exitSteps.delete(step);
    if (exitSteps.size === 0) process.off('exit', runExitSteps);
  };
}

function runExitSteps(): void {
  for (const step of exitSteps) step();
}
