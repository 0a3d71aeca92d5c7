// Ends a tool whose stdout has failed, unless its author listens for that.

import { causeOf, codeOf } from '../messages/wording.js';
import { state, toolName } from './state.js';

/** What a shell reports for a filter that SIGPIPE has ended. */
const CLOSED_PIPE = 141;

export function onWriteFailure(error: Error): void {
  if (state().printsDocument || !isListenedTo()) exitFor(error);
}

export function onErrorEvent(error: Error): void {
  state().stdoutError = error;
  if (process.stdout.listenerCount('error') === 1) exitFor(error);
}

export function exitFor(error: unknown): never {
  if (['EPIPE', 'ECONNRESET'].includes(codeOf(error) ?? '')) {
    process.exit(state().printsDocument ? process.exitCode : CLOSED_PIPE);
  }
  process.stderr.write(`${toolName()}: cannot write to stdout: ${causeOf(error)}\n`);
  process.exit(1);
}

/** One listener is ours. A `pipeline` that has finished leaves its own behind, and they are deaf. */
function isListenedTo(): boolean {
  const { stdout } = process;
  if (stdout.listenerCount('error') === 1) return false;
  if (stdout.listenerCount('unpipe') + stdout.listenerCount('drain') > 0) return true;

  const { PassThrough, pipeline } = process.getBuiltinModule('node:stream');
  const sample = pipeline(new PassThrough(), new PassThrough(), () => undefined);
  const leftBehind = sample.listeners('error').map(String);
  return stdout.listeners('error').filter((one) => !leftBehind.includes(String(one))).length > 1;
}
