// Steps in where an uncaught error would crash the process: to end it tidily, or to mask a secret.

import { UsageError } from '../messages/errors.js';
import { masked } from '../messages/mask-secrets.js';
import { isFailure, isInterruption } from '../messages/script-error.js';
import { crashReport, reportError, statusOf } from './failure.js';
import { knownSecrets } from './known-secrets.js';
import { exitFor } from './lost-output.js';
import { state } from './state.js';

let isWatching = false;

export function watchForCrashes(): void {
  if (!isWatching) process.on('uncaughtExceptionMonitor', beforeCrash);
  isWatching = true;
}

/** Whether someone other than Node is going to deal with an uncaught error. */
export function hasCrashHandler(): boolean {
  return (
    process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback()
  );
}

/** A standing `uncaughtException` listener would take every other error from Node. */
function beforeCrash(thrown: unknown): void {
  if (hasCrashHandler() || !process.getBuiltinModule('node:worker_threads').isMainThread) return;
  // `pipeline` listens to stdout as an author would, and then throws what it heard.
  if (thrown && thrown === state().stdoutError) process.once('uncaughtException', exitFor);
  else if (isOursToReport(thrown)) process.once('uncaughtException', endWith);
}

/** Node reports a bug itself, unless that would show a secret, or a program waits for JSON. */
function isOursToReport(thrown: unknown): boolean {
  const { pointer, json, secrets } = state();
  if (isFailure(thrown) || (thrown instanceof UsageError && pointer !== undefined)) return true;
  if (json || secrets.length === 0) return json ?? false;
  const report = crashReport(thrown);
  return masked(report, knownSecrets()) !== report;
}

function endWith(error: unknown): void {
  reportError(error);
  const isMistake = error instanceof UsageError && !isFailure(error);
  const status = isMistake ? 2 : statusOf(error) || 1;
  if (!isInterruption(error)) process.exit(status);
  process.exitCode ||= status;
}
