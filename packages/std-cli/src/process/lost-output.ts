// Ends a tool whose stdout has failed, unless its author listens for that.

import { causeOf, codeOf } from '../messages/wording.js';
import { state, toolName } from './state.js';

/** What a shell reports for a filter that SIGPIPE has ended. */
const CLOSED_PIPE = 141;

let isReported = false;
/** Where each listener for a failure of stdout was added. */
const addedAt = new WeakMap<object, Error>();

export function listenToStdout(stdout: NodeJS.WriteStream): void {
  // In front, so that a `once` of the author's is still there to be counted.
  stdout.prependListener('error', onErrorEvent);
  stdout.on('newListener', (event, listener: object) => {
    if (event === 'error') addedAt.set(listener, new Error());
  });
}

export function onWriteFailure(error: Error): void {
  if (state().printsDocument || !isListenedTo()) exitFor(error);
}

function onErrorEvent(error: Error): void {
  state().stdoutError = error;
  if (process.stdout.listenerCount('error') === 1) exitFor(error);
}

export function exitFor(error: unknown): void {
  // A tool that is ending with a failure of its own has told the truth already.
  if (isReported || (isExiting() && process.exitCode)) return;
  isReported = true;
  if (!['EPIPE', 'ECONNRESET'].includes(codeOf(error) ?? '')) {
    process.stderr.write(`${toolName()}: cannot write to stdout: ${causeOf(error)}\n`);
    process.exitCode = 1;
  } else if (!state().printsDocument) process.exitCode = CLOSED_PIPE;
  // A second exit would skip the `exit` listeners that are still to come.
  if (!isExiting()) process.exit();
}

/** A listener of our own could be added too late to hear of it. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** One listener is ours. A `pipeline` that has finished leaves its own behind, and they are deaf. */
function isListenedTo(): boolean {
  const { stdout } = process;
  if (stdout.listenerCount('error') === 1) return false;
  if (stdout.listenerCount('unpipe') + stdout.listenerCount('drain') > 0) return true;
  const isPipelines = (listener: object): boolean =>
    addedAt.get(listener)?.stack?.includes('node:internal/streams/pipeline') ?? false;
  return stdout.listeners('error').filter((listener) => !isPipelines(listener)).length > 1;
}
