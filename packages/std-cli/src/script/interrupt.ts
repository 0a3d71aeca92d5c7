// Turns the first Ctrl-C or SIGTERM into an aborted signal, so that a tool can clean up before it ends.

import { isError } from '../messages/guards.js';
import { isInterruption } from '../messages/script-error.js';
import { messageText, reportFailure } from '../process/failure.js';
import { state } from '../process/state.js';
import {
  dieOf,
  hasRunningChildren,
  isFromTerminal,
  makeNextSignalFinal,
  runSignalExitHooks,
  statusFor,
} from './subprocesses/signals.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm passes on a Ctrl-C that the terminal has already delivered, so one key press comes twice. */
const ECHO_MS = 250;
/** How long other tasks may go on cleaning up once an error has reached the top. */
const LINGER_MS = 1000;

let controller: AbortController | undefined;

/**
 * An `AbortSignal` that the first Ctrl-C or SIGTERM aborts, so that `finally` blocks run. The tool
 * then ends as by that signal, with no stack trace. A second signal ends it at once.
 *
 * @example
 * const signal = interruptSignal();
 * try {
 *   await fetch(url, { signal });
 * } finally {
 *   await releaseLock();
 * }
 */
export function interruptSignal(): AbortSignal {
  if (!controller) {
    controller = new AbortController();
    // Any number of tasks may share it, so many listeners are no sign of a leak.
    process.getBuiltinModule('node:events').setMaxListeners(0, controller.signal);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  return controller.signal;
}

/** The signal of `interruptSignal`, if the tool has asked for it. */
export function currentInterruptSignal(): AbortSignal | undefined {
  return controller?.signal;
}

function onSignal(signal: NodeJS.Signals): void {
  if (controller?.signal.aborted) return;
  process.exitCode = state().interruptStatus = statusFor(signal);
  process.on('uncaughtException', onUncaught);
  process.once('exit', () => {
    runSignalExitHooks(signal);
    dieOf(signal);
  });

  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, onSignal);
    makeNextSignalFinal();
  };
  // Not at once: a later listener, such as signal-exit's, would think itself alone and end the tool.
  if (process.env['npm_execpath'] && isFromTerminal(signal)) {
    setTimeout(stopListening, ECHO_MS).unref();
  } else process.nextTick(stopListening);
  controller?.abort(new DOMException('interrupted', 'AbortError'));
}

function onUncaught(error: unknown): void {
  if (!followsFromInterrupt(error)) {
    reportFailure(messageText(error), isError(error) ? error : undefined);
  }
  setInterval(() => hasRunningChildren() || process.exit(), LINGER_MS).unref();
}

function followsFromInterrupt(error: unknown): boolean {
  const { name, cause } = Object(error) as Partial<Error>;
  return name === 'AbortError' || isInterruption(error) || cause === controller?.signal.reason;
}
