// Runs the work inside the `before` and `after` hooks of its suites, its tool and its commands.

import { CliExit, UsageError } from '../messages/errors.js';
import { isPromise } from '../messages/guards.js';
import { authorMistake, causeOf } from '../messages/wording.js';
import type { Hooks, Outcome } from '../model/declaration.js';
import { isExiting } from './lost-output.js';
import { state } from './state.js';
import { report } from './streams.js';

export interface Hooked {
  /** Outermost first. */
  readonly levels: readonly Hooks[];
  readonly values: object;
  /** Without one, the work is the rest of the program: nothing can wait, and `after` is at exit. */
  readonly handler: (() => unknown) | undefined;
  /** The levels whose `before` may be asynchronous even so. */
  readonly mayWait?: readonly Hooks[];
  /** False for `parseOptions`, which leaves the process alone. */
  readonly ownsProcess: boolean;
  readonly warn: (message: string) => void;
}

/**
 * It waits only for a promise, so that a tool whose steps are all synchronous stays so. As with
 * `finally`, an `after` runs if its level was entered, also where that level's `before` failed.
 */
export function runWithHooks(hooked: Hooked): unknown {
  const { levels, values, handler, mayWait = [], ownsProcess } = hooked;
  const entered: Hooks[] = [];
  if (levels.some(({ after }) => after)) {
    // At exit it would be too late to say so, with the work done.
    if (!handler && levels.some(({ after }) => isAsync(after))) throw needsHandler('after');
    if (ownsProcess) leaveAtExit(entered, hooked);
  }

  const enter = ([level, ...inner]: readonly Hooks[]): unknown => {
    if (!level) return handler?.();
    entered.push(level);
    const result = level.before?.(values as never);
    if (!isPromise(result)) return enter(inner);
    if (handler || mayWait.includes(level)) return result.then(() => enter(inner));
    result.then(undefined, () => undefined);
    throw needsHandler('before');
  };
  const finish = (outcome: Outcome): unknown =>
    leave(entered, outcome, hooked, (last) => {
      if ('error' in last) throw last.error;
    });
  return attempt(
    () => enter(levels),
    () => handler && finish({ status: ownsProcess ? Number(process.exitCode ?? 0) : 0 }),
    (error) => finish(failure(error)),
  );
}

/** Calls each `after`, innermost first. One that fails makes a success a failure for the rest. */
function leave(
  entered: Hooks[],
  outcome: Outcome,
  hooked: Hooked,
  done: (outcome: Outcome) => void,
): unknown {
  const level = entered.pop();
  if (!level) return done(outcome);
  if (!level.after) return leave(entered, outcome, hooked, done);

  const release = hooked.ownsProcess && outcome.status !== 0 ? holdStatus(outcome) : undefined;
  const next = (now: Outcome): unknown => {
    release?.();
    return leave(entered, now, hooked, done);
  };
  const call = (): unknown => {
    const result = level.after?.(hooked.values as never, { ...outcome });
    if (!isPromise(result) || (hooked.handler && !isExiting())) return result;
    result.then(undefined, () => undefined);
    if (!hooked.handler) throw needsHandler('after');
    return hooked.warn('the tool has exited before an asynchronous after hook could finish');
  };
  return attempt(
    call,
    () => next(outcome),
    (error) => {
      if (outcome.status === 0) return next(failure(error));
      hooked.warn(`an after hook failed too: ${causeOf(error)}`);
      return next(outcome);
    },
  );
}

/** For a tool with no handler, and for a handler that never returns since it calls `process.exit`. */
function leaveAtExit(entered: Hooks[], hooked: Hooked): void {
  let uncaught: { error: unknown } | undefined;
  process.on('uncaughtExceptionMonitor', (error) => (uncaught = { error }));
  process.once('exit', (status) => {
    leave(entered, { status, ...(status !== 0 && uncaught) }, hooked, (last) => {
      if (last.status === status) return;
      const { stack } = Object(last.error) as Error;
      report('stderr', (statusOf(last.error) === undefined && stack) || causeOf(last.error));
      process.exitCode = last.status;
    });
  });
}

/** Keeps a hook from hiding a failure by `process.exit(0)` or `process.exitCode = 0`, until released. */
function holdStatus({ status }: Outcome): () => void {
  // Once the exit has begun, `process.exit` tells no listener, and goes straight to this.
  const internals = process as unknown as { reallyExit: (code: number) => void };
  const { reallyExit } = internals;
  const { exitCode } = process;
  internals.reallyExit = (code) => reallyExit.call(process, code || status);
  return () => {
    internals.reallyExit = reallyExit;
    if (!Number(process.exitCode)) process.exitCode = isExiting() ? status : exitCode;
  };
}

function failure(error: unknown): Outcome {
  return { status: state().interruptStatus ?? statusOf(error) ?? 1, error };
}

/** Only the library's own errors choose their status. Others may have an `exitCode` of a child's. */
function statusOf(error: unknown): number | undefined {
  const isOurs =
    error instanceof UsageError || error instanceof CliExit || 'std-cli.failure' in Object(error);
  return isOurs ? ((error as Partial<UsageError>).exitCode ?? 1) : undefined;
}

function needsHandler(hook: string): TypeError {
  return authorMistake(
    `the ${hook} hook is asynchronous, and nothing can wait for it; put the tool's work in a run function, or in a commander program's action`,
  );
}

/** `try` and `catch`, for work that may or may not give a promise. */
function attempt(
  work: () => unknown,
  onSuccess: () => unknown,
  onFailure: (error: unknown) => unknown,
): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    return onFailure(error);
  }
  return isPromise(result) ? Promise.resolve(result).then(onSuccess, onFailure) : onSuccess();
}

function isAsync(hook: Hooks['after']): boolean {
  return hook?.constructor.name === 'AsyncFunction';
}
