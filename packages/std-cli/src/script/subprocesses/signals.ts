// Lets Ctrl-C and `kill` reach the running children, and ends the script after them.

import type { ChildProcess } from 'node:child_process';
import { flushOutput } from '../../process/full-pipe.js';
import { hasExited, isInForeground, type ProcessTree } from './process-tree.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal goes to the whole tree of a child that has one, and otherwise to the child alone. */
const running = new Map<ChildProcess, ProcessTree | undefined>();
const interrupted = new WeakMap<ChildProcess, NodeJS.Signals>();
/** A signal that ends the script once its children have gone, and the steps that it holds up. */
let fatal: { readonly signal: NodeJS.Signals; readonly held: (() => void)[] } | undefined;
let nextSignalIsFinal = false;

interface SignalExitEmitter {
  readonly count?: number;
  emit(event: 'exit', status: null, signal: NodeJS.Signals): unknown;
}

export interface Started {
  readonly child: ChildProcess;
  readonly tree: ProcessTree | undefined;
}

/** Starts a child and watches over it. Listening comes first, so that no signal slips in between. */
export function withSignals(start: () => Started): Started {
  SIGNALS.forEach(listen);
  try {
    const { child, tree } = start();
    if (child.pid !== undefined) {
      running.set(child, tree);
      child.once('exit', () => afterExit(child));
    }
    return { child, tree };
  } finally {
    stopIfIdle();
  }
}

/** If a signal is about to end the script, a promise that keeps its next step from being taken. */
export function pendingExit(): Promise<void> | undefined {
  return fatal && new Promise((resolve) => fatal?.held.push(resolve));
}

export function hasRunningChildren(): boolean {
  return running.size > 0;
}

export function wasInterrupted(child: ChildProcess): boolean {
  return interrupted.has(child);
}

export function statusFor(signal: NodeJS.Signals): number {
  return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
}

/** From now on, a signal kills the children and ends the script at once. */
export function makeNextSignalFinal(): void {
  nextSignalIsFinal = true;
  // Where nobody listens, it is left to the system, which can also end a script that is busy.
  for (const signal of SIGNALS) {
    const hasHandler = process.listeners(signal).some((listener) => listener !== relay);
    if (hasHandler) process.prependListener(signal, killAllAndDie);
  }
}

/** Dying of the same signal tells a calling shell to stop too. Windows and a process 1 cannot. */
export function dieOf(signal: NodeJS.Signals): never {
  flushOutput();
  process.removeAllListeners(signal);
  if (process.platform !== 'win32') process.kill(process.pid, signal);
  process.exit(statusFor(signal));
}

/** A terminal sends Ctrl-C to its whole foreground group, and on Windows nothing else sends signals. */
export function isFromTerminal(signal: NodeJS.Signals): boolean {
  if (process.platform === 'win32') return true;
  return signal === 'SIGINT' && (isInForeground() ?? process.stdin.isTTY === true);
}

/** In front, so that a `once` of the author's is still there to be counted. */
function listen(signal: NodeJS.Signals): void {
  if (!process.listeners(signal).includes(relay)) process.prependListener(signal, relay);
}

function relay(signal: NodeJS.Signals): void {
  if (nextSignalIsFinal) killAllAndDie(signal);
  const hasReachedChildren = isFromTerminal(signal);
  for (const [child, tree] of running) {
    interrupted.set(child, signal);
    // Many programs take a second Ctrl-C to mean "at once".
    if (!hasReachedChildren) (tree ?? child).kill(signal);
  }
  if (process.listenerCount(signal) <= 1 + signalExitCount()) {
    fatal ??= { signal, held: [] };
  } else {
    // The signal is the author's. A handler that counts listeners, or sends it again, must not meet ours.
    process.off(signal, relay);
    process.nextTick(() => running.size > 0 && listen(signal));
  }
  [...running.keys()].filter(hasExited).forEach(afterExit);
}

/** What a child has started is watched until the child is done with, or the script must end. */
function afterExit(child: ChildProcess): void {
  const tree = running.get(child);
  // What a shell has started in the background ignores Ctrl-C.
  if (interrupted.get(child) === 'SIGINT') tree?.kill('SIGTERM');
  if (!tree || fatal) stopWatching(child);
}

export function stopWatching(child: ChildProcess): void {
  if (running.delete(child)) stopIfIdle();
}

function killAllAndDie(signal: NodeJS.Signals): never {
  for (const [child, tree] of running) (tree ?? child).kill('SIGKILL');
  dieOf(signal);
}

function stopIfIdle(): void {
  if (running.size > 0) return;
  for (const signal of SIGNALS) process.off(signal, relay);
  if (!fatal) return;
  const { signal, held } = fatal;
  fatal = undefined;
  // signal-exit has stood back for us. Now it runs its hooks, of which one may keep the script alive.
  if (process.emit(signal, signal)) return held.forEach((step) => step());
  dieOf(signal);
}

/** signal-exit runs its hooks after the listeners of 'exit', which is too late if one of those dies. */
export function runSignalExitHooks(signal: NodeJS.Signals): void {
  for (const emitter of signalExitEmitters()) emitter.emit('exit', null, signal);
}

/** The listeners of signal-exit, which end the process only if they are the last ones. */
function signalExitCount(): number {
  return signalExitEmitters().reduce((sum, { count = 0 }) => sum + count, 0);
}

/** Where its versions 3 and 4 keep their state. */
function signalExitEmitters(): SignalExitEmitter[] {
  const emitters = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ] as (SignalExitEmitter | undefined)[];
  return emitters.filter((emitter) => emitter !== undefined);
}
