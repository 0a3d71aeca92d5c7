// Stops a child, and all that it has started, at its timeout or when its AbortSignal is aborted.

import type { ChildProcess } from 'node:child_process';
import { authorMistake } from '../../messages/wording.js';
import type { ProcessTree } from './process-tree.js';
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

export type StopReason = 'timeout' | 'abort';

const exitSteps = new Set<() => void>();

export function checkLimits({ timeout = 0, signal }: Limits): void {
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw authorMistake(`a timeout must be a number of milliseconds, not ${String(timeout)}`);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw authorMistake("a command's signal must be an AbortSignal");
  }
}

/** Gives why the child was stopped, if it was, once nothing of it is left. */
export function enforceLimits(
  child: ChildProcess,
  tree: ProcessTree,
  { timeout, signal }: Limits,
): Promise<StopReason | undefined> {
  let stopped: Promise<StopReason> | undefined;
  const stopFor = (reason: StopReason): void => {
    stopped ??= stop(child, tree).then(() => reason);
  };
  const onAbort = (): void => stopFor('abort');
  let timer: NodeJS.Timeout | undefined;
  const wait = (left: number): void => {
    const next = (): void =>
      left > LONGEST_TIMER_MS ? wait(left - LONGEST_TIMER_MS) : stopFor('timeout');
    timer = setTimeout(next, Math.min(left, LONGEST_TIMER_MS));
  };

  if (timeout) wait(timeout);
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  const forget = whenToolExits(() => tree.kill(stopped ? 'SIGKILL' : 'SIGTERM'));
  return new Promise((resolve) => {
    child.once('close', () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      resolve(Promise.resolve(stopped).finally(forget));
    });
  });
}

async function stop(child: ChildProcess, tree: ProcessTree): Promise<void> {
  // A child that has had the user's signal may take a second one to mean "skip the clean-up".
  if (!wasInterrupted(child)) tree.kill('SIGTERM');
  if (!(await endsWithinGrace(tree))) {
    tree.kill('SIGKILL');
    await endsWithinGrace(tree);
  }
  // A daemon that has left the tree may still hold the pipes open.
  for (const pipe of child.stdio) pipe?.destroy();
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
