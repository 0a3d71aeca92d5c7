// Writes to stdout and stderr so that all output arrives before an exit, and a closed pipe is no crash.

import { causeOf, codeOf } from '../messages/wording.js';
import { state, toolName } from './state.js';

export type StreamName = 'stdout' | 'stderr';

interface Blockable {
  readonly _handle?: { readonly setBlocking?: (blocking: boolean) => void };
}

/**
 * Node queues what a full pipe will not take, and drops the queue on exit. This makes such writes
 * wait instead, the author's own too. Creating the streams takes milliseconds that a silent run
 * should not pay, so each is set up when it is first asked for.
 */
export function guardStreams(): void {
  if (state().streamsAreGuarded) return;
  state().streamsAreGuarded = true;
  // `console` keeps a stream that it has used, and would never ask again.
  const inUse = process.getActiveResourcesInfo().includes('PipeWrap');

  for (const name of ['stdout', 'stderr'] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name);
    if (inUse || !original?.get || !original.configurable) {
      guard(name);
      continue;
    }
    const get = (): NodeJS.WriteStream => {
      Object.defineProperty(process, name, original);
      return guard(name);
    };
    Object.defineProperty(process, name, { ...original, get });
  }
}

export function write(name: StreamName, text: string | Uint8Array): void {
  guardStreams();
  const stream = process[name];
  stream.write(text);
  // A loop that never yields would not live to see the error event.
  if (stream.errored) onError(name, stream.errored);
}

/** Writes `tool: message` and a line end. */
export function report(name: StreamName, message: string): void {
  write(name, `${toolName()}: ${message}\n`);
}

export function warn(message: string): void {
  report('stderr', `warning: ${message}`);
}

function guard(name: StreamName): NodeJS.WriteStream {
  const stream = process[name];
  // Node has no public way to ask for this, though it does the same for terminals.
  (stream as Blockable)._handle?.setBlocking?.(true);
  return stream.on('error', (error: Error) => onError(name, error));
}

function onError(name: StreamName, error: Error): void {
  // With stderr gone there is nobody to tell, and the exit status should still be the true one.
  if (name === 'stderr') return;
  if (codeOf(error) === 'EPIPE') process.exit();
  report('stderr', `cannot write to stdout: ${causeOf(error)}`);
  process.exit(1);
}
