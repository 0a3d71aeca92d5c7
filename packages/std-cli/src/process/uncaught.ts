// Steps in where an uncaught error would crash the process: to end it tidily, or to mask a secret.

import { isError } from '../messages/guards.js';
import { masked } from '../messages/mask-secrets.js';
import { knownSecrets } from './known-secrets.js';
import { exitFor } from './lost-output.js';
import { state } from './state.js';
import { write } from './streams.js';

interface Handler {
  readonly accepts: (error: Error) => boolean;
  readonly handle: (error: Error) => void;
}

/** How deep Node looks into an error that it crashes with. */
const CRASH_DEPTH = 5;

const handlers: Handler[] = [];

/** Handles errors of one kind, unless the author has a handler of their own. */
export function onUncaught(accepts: Handler['accepts'], handle: Handler['handle']): void {
  if (handlers.length === 0) process.on('uncaughtExceptionMonitor', beforeCrash);
  handlers.push({ accepts, handle });
}

/** A standing `uncaughtException` listener would take every other error from Node. */
function beforeCrash(thrown: unknown): void {
  const isHandledElsewhere =
    process.listenerCount('uncaughtException') > 0 ||
    process.hasUncaughtExceptionCaptureCallback() ||
    !process.getBuiltinModule('node:worker_threads').isMainThread;
  if (isHandledElsewhere) return;
  const handle = (isError(thrown) ? handlerFor(thrown) : undefined) ?? maskedCrash(thrown);
  if (handle) process.once('uncaughtException', handle);
}

function handlerFor(error: Error): Handler['handle'] | undefined {
  // `pipeline` listens to stdout as an author would, and then throws what it heard.
  if (error === state().stdoutError) return exitFor;
  return handlers.find(({ accepts }) => accepts(error))?.handle;
}

/** Node reports the crash itself, unless its report would show a secret. */
function maskedCrash(thrown: unknown): (() => never) | undefined {
  const secrets = knownSecrets();
  if (secrets.length === 0) return undefined;
  const { inspect } = process.getBuiltinModule('node:util');
  const report = inspect(thrown, { depth: CRASH_DEPTH, customInspect: false });
  const safe = masked(report, secrets);
  if (safe === report) return undefined;
  return () => {
    write('stderr', `${safe}\n`);
    process.exit(1);
  };
}
