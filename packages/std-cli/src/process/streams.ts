// Writes to stdout and stderr so that all output arrives, or else the exit status says that it did not.

import { printable } from '../messages/wording.js';
import { finishWrites } from './finish-writes.js';
import type * as LostOutput from './lost-output.js';
import type * as SafeText from './safe-text.js';
import { state, toolName } from './state.js';

export type StreamName = 'stdout' | 'stderr';

let safety: typeof SafeText | undefined;
export const lostOutput = (): typeof LostOutput => require('./lost-output.js') as typeof LostOutput;

/**
 * Watches over the author's own writes too. Creating the streams takes milliseconds that a silent
 * run should not pay, so each is set up when it is first asked for.
 */
export function guardStreams(): void {
  if (state().streamsAreGuarded) return;
  state().streamsAreGuarded = true;
  // `console` keeps a stream that it has used, and would never ask again.
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  const inUse =
    loaded?.includes('NativeModule internal/fs/sync_write_stream') ||
    process.getActiveResourcesInfo().includes('PipeWrap');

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
  process[name].write(text);
}

/** The one way out for a message, whoever worded it. One that is short and plain needs no care. */
export function shown(name: StreamName, message: string): string {
  if (state().secrets.length === 0 && /^[\n -~\xa0-\u2000]{0,1000}$/.test(message)) return message;
  return (safety ??= require('./safe-text.js') as typeof SafeText).safeText(name, message);
}

/** Writes `tool: message` and a line end. */
export function report(name: StreamName, message: string): void {
  write(name, `${printable(toolName())}: ${shown(name, message)}\n`);
}

export function warn(message: string): void {
  report('stderr', `warning: ${message}`);
}

/** All that is left to do is to print a document, so a reader that leaves early spoils no work. */
export function expectDocument(): void {
  state().printsDocument = true;
}

function guard(name: StreamName): NodeJS.WriteStream {
  const stream = process[name];
  if (name === 'stderr') {
    // With stderr gone there is nobody to tell, and the exit status should still be the true one.
    const ignore = (): undefined => undefined;
    finishWrites(stream, ignore);
    return stream.on('error', ignore);
  }
  // A loop that never yields, or an exit, would not live to see the error event.
  finishWrites(stream, (error) => lostOutput().onWriteFailure(error));
  // In front, so that a `once` of the author's is still there to be counted.
  return stream.prependListener('error', (error: Error) => lostOutput().onErrorEvent(error));
}
