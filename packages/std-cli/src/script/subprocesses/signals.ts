// Lets Ctrl-C and `kill` reach the running children, and ends the script after them.

import type { ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const running = new Set<ChildProcess>();
const interrupted = new WeakSet<ChildProcess>();
/** A signal that ends the script once its children have gone, and the steps that it holds up. */
let fatal: { readonly signal: NodeJS.Signals; readonly held: (() => void)[] } | undefined;

/** Starts a child and watches over it. Listening comes first, so that no signal slips in between. */
export function withSignals(start: () => ChildProcess): ChildProcess {
  SIGNALS.forEach(listen);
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

/** If a signal is about to end the script, a promise that keeps its next step from being taken. */
export function ending(): Promise<void> | undefined {
  return fatal && new Promise((resolve) => fatal?.held.push(resolve));
}

export function wasInterrupted(child: ChildProcess): boolean {
  return interrupted.has(child);
}

export function statusFor(signal: NodeJS.Signals): number {
  return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
}

/** In front, so that a `once` of the author's is still there to be counted. */
function listen(signal: NodeJS.Signals): void {
  if (!process.listeners(signal).includes(relay)) process.prependListener(signal, relay);
}

function relay(signal: NodeJS.Signals): void {
  const hasReachedChildren = isFromTerminal(signal);
  for (const child of running) {
    interrupted.add(child);
    // Many programs take a second Ctrl-C to mean "at once".
    if (!hasReachedChildren) child.kill(signal);
  }
  if (process.listenerCount(signal) <= 1 + signalExitCount()) {
    fatal ??= { signal, held: [] };
    return;
  }
  // The signal is the author's. A handler that counts listeners, or sends it again, must not meet ours.
  process.off(signal, relay);
  process.nextTick(() => running.size > 0 && listen(signal));
}

function stopIfIdle(): void {
  if (running.size > 0) return;
  for (const signal of SIGNALS) process.off(signal, relay);
  if (!fatal) return;
  const { signal, held } = fatal;
  fatal = undefined;
  // signal-exit has stood back for us. Now it runs its hooks, of which one may keep the script alive.
  if (process.emit(signal, signal)) return held.forEach((step) => step());
  // Dying of the same signal tells a calling shell to stop too. Windows and a process 1 cannot.
  if (process.platform !== 'win32') process.kill(process.pid, signal);
  process.exit(statusFor(signal));
}

/** The listeners of signal-exit 3 and 4, which end the process only if they are the last ones. */
function signalExitCount(): number {
  const emitters = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ] as ({ count?: number } | undefined)[];
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
}

/** A terminal sends Ctrl-C to its whole foreground group, and on Windows nothing else sends signals. */
function isFromTerminal(signal: NodeJS.Signals): boolean {
  if (process.platform === 'win32') return true;
  if (signal !== 'SIGINT') return false;
  try {
    const stat = readFileSync('/proc/self/stat', 'utf8');
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return group === foreground;
  } catch {
    return process.stdin.isTTY === true;
  }
}
