// Lets Ctrl-C and `kill` reach the running children, and ends the script after them.

import type { ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const running = new Set<ChildProcess>();
let received: NodeJS.Signals | undefined;

/** Starts a child and watches over it. Listening comes first, so that no signal slips in between. */
export function withSignals(start: () => ChildProcess): ChildProcess {
  if (running.size === 0) for (const signal of SIGNALS) process.on(signal, relay);
  try {
    const child = start();
    if (child.pid === undefined) return child;
    running.add(child);
    return child.once('exit', () => {
      running.delete(child);
      stopIfIdle();
    });
  } finally {
    stopIfIdle();
  }
}

/** After a signal that will end the script, nothing more of it should run. */
export function isEnding(): boolean {
  return received !== undefined && process.listenerCount(received) === 1;
}

function stopIfIdle(): void {
  if (running.size > 0) return;
  for (const signal of SIGNALS) process.off(signal, relay);
  // Dying of the same signal tells a calling shell to stop too. A script's own handler comes first.
  if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  received = undefined;
}

function relay(signal: NodeJS.Signals): void {
  received = signal;
  // The terminal has sent Ctrl-C to the children too, and many take a second one to mean "at once".
  if (signal === 'SIGINT' && isInForeground()) return;
  for (const child of running) child.kill(signal);
}

/** Whether our process group is the one that the terminal sends its signals to. */
function isInForeground(): boolean {
  try {
    const stat = readFileSync('/proc/self/stat', 'utf8');
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return group === foreground;
  } catch {
    return process.stdin.isTTY === true;
  }
}
