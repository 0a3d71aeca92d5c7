// Writes to stdout and stderr so that all output arrives, or else the exit status says that it did not.

import { palette } from '../messages/palette.js';
import { printable } from '../messages/wording.js';
import { finishWrites } from './finish-writes.js';
import { listenToStdout, onWriteFailure } from './lost-output.js';
import { safeText, stderrHasColor, type StreamName } from './safe-text.js';
import { state, toolName } from './state.js';
import type { Stream } from './stream-internals.js';

export type { StreamName };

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

/** Where messages and a child's output go: under `--json` or `--csv`, stdout is kept for the result. */
export function messageStream(): StreamName {
  return state().json || state().form ? 'stderr' : 'stdout';
}

export function report(name: StreamName, message: string): void {
  write(name, messageLine(name, message));
}

export function warn(message: string): void {
  write('stderr', labelledLine('warning', message));
}

/** `tool: message`, and a line end. */
export function messageLine(name: StreamName, message: string): string {
  return `${printable(toolName())}: ${safeText(name, message)}\n`;
}

/** `tool: label: message` for stderr, with the label in colour on a terminal. */
export function labelledLine(label: 'warning' | 'error' | 'hint', message: string): string {
  const prefix = stderrHasColor() ? palette[label](`${label}:`) : `${label}:`;
  return `${printable(toolName())}: ${prefix} ${safeText('stderr', message)}\n`;
}

/** All that is left to do is to print a document, so a reader that leaves early spoils no work. */
export function expectDocument(): void {
  state().printsDocument = true;
}

function guard(name: StreamName): NodeJS.WriteStream {
  const stream = process[name] as Stream;
  if (name === 'stderr') {
    // With stderr gone there is nobody to tell, and the exit status should still be the true one.
    const ignore = (): undefined => undefined;
    finishWrites(stream, ignore);
    return stream.on('error', ignore);
  }
  // A loop that never yields, or an exit, would not live to see the error event.
  finishWrites(stream, onWriteFailure);
  listenToStdout(stream);
  return stream;
}
