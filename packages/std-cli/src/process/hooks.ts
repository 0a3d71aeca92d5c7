// Runs the work inside the `before` and `after` hooks of its suites, its tool and its commands.

import { isAsyncFunction, isPromise } from '../messages/guards.js';
import { authorMistake, causeOf } from '../messages/wording.js';
import type { Hooks, Invocation, Outcome } from '../model/declaration.js';
import { reportError, statusOf } from './failure.js';
import { isExiting } from './lost-output.js';
import { state } from './state.js';
import { hasCrashHandler } from './uncaught.js';
import { orUnfinished } from './unfinished.js';

export interface Hooked {
  /** Outermost first. */
  readonly levels: readonly Hooks[];
  readonly values: object;
  /** Each hook gets a copy of its own. */
  readonly invocation: () => Invocation;
  /** Without one, the work is the rest of the program: nothing can wait, and `after` is at exit. */
  readonly handler: (() => unknown) | undefined;
  /** The levels whose `before` may be asynchronous even so. */
  readonly mayWait?: readonly Hooks[];
  /** False for `parseOptions`, which leaves the process alone. */
  readonly ownsProcess: boolean;
  readonly warn: (message: string) => void;
}

/** One run through the hooks. */
interface Passage extends Hooked {
  /** The levels whose `after` is still to come. */
  readonly entered: Hooks[];
  /** A failure that nobody has reported yet, since the `after` hooks come first. */
  unreported?: Outcome | undefined;
}

/**
 * It waits only for a promise, so that a tool whose steps are all synchronous stays so. As with
 * `finally`, an `after` runs if its level was entered, also where that level's `before` failed.
 */
export function runWithHooks(hooked: Hooked): unknown {
  const { levels, values, invocation, handler, mayWait = [], ownsProcess } = hooked;
  const passage: Passage = { ...hooked, entered: [] };
  if (levels.some(({ after }) => after)) {
    // At exit it would be too late to say so, with the work done.
    if (!handler && levels.some(({ after }) => isAsyncFunction(after))) throw needsHandler('after');
    if (ownsProcess) leaveAtExit(passage);
  }

  const enter = ([level, ...inner]: readonly Hooks[]): unknown => {
    if (!level) return watched(handler?.(), 'the work', hooked);
    passage.entered.push(level);
    const result = watched(level.before?.(values as never, invocation()), 'a before hook', hooked);
    if (!isPromise(result)) return enter(inner);
    if (handler || mayWait.includes(level)) return result.then(() => enter(inner));
    result.then(undefined, () => undefined);
    throw needsHandler('before');
  };
  const finish = (outcome: Outcome): unknown =>
    leave(passage, outcome, (last) => {
      passage.unreported = undefined;
      if ('error' in last) throw last.error;
    });
  return attempt(
    () => enter(levels),
    () => handler && finish({ status: ownsProcess ? Number(process.exitCode ?? 0) : 0 }),
    (error) => finish(failure(error, passage)),
  );
}

/** Calls each `after`, innermost first. One that fails makes a success a failure for the rest. */
function leave(passage: Passage, outcome: Outcome, done: (outcome: Outcome) => void): unknown {
  const level = passage.entered.pop();
  if (!level) return done(outcome);
  if (!level.after) return leave(passage, outcome, done);

  const release = passage.ownsProcess && outcome.status !== 0 && holdFailure(outcome, passage);
  const next = (now: Outcome): unknown => {
    if (release) release();
    return leave(passage, now, done);
  };
  const call = (): unknown => {
    const result = level.after?.(
      passage.values as never,
      Object.assign(passage.invocation(), outcome),
    );
    if (!isPromise(result) || (passage.handler && !isExiting())) {
      return watched(result, 'an after hook', passage);
    }
    result.then(undefined, () => undefined);
    if (!passage.handler) throw needsHandler('after');
    return passage.warn('the tool has exited before an asynchronous after hook could finish');
  };
  return attempt(
    call,
    () => next(outcome),
    (error) => {
      if (outcome.status === 0) return next(failure(error, passage));
      passage.warn(`an after hook failed too: ${causeOf(error)}`);
      return next(outcome);
    },
  );
}

/** For a tool with no handler, and for a handler that never returns since it calls `process.exit`. */
function leaveAtExit(passage: Passage): void {
  let uncaught: { error: unknown } | undefined;
  let isLeftToNode = false;
  process.on('uncaughtExceptionMonitor', (error) => {
    [uncaught, isLeftToNode] = [{ error }, !hasCrashHandler()];
  });
  process.once('exit', (status) => {
    const outcome = passage.unreported ?? { status, ...(status !== 0 && uncaught) };
    // Node prints a crash only after this event, which a hook's `process.exit` would cut short.
    if (isLeftToNode) passage.unreported = outcome;
    leave(passage, outcome, (last) => {
      if (last !== outcome || !isLeftToNode) reportUnreported(passage);
      if (last !== outcome) process.exitCode = last.status;
    });
  });
}

/** Keeps a hook from hiding a failure by `process.exit` or `process.exitCode = 0`, until released. */
function holdFailure({ status }: Outcome, passage: Passage): () => void {
  // Once the exit has begun, `process.exit` tells no listener, and goes straight to this.
  const internals = process as unknown as { reallyExit: (code: number) => void };
  const { reallyExit } = internals;
  const { exitCode } = process;
  internals.reallyExit = (code) => {
    reportUnreported(passage);
    reallyExit.call(process, code || status);
  };
  return () => {
    internals.reallyExit = reallyExit;
    if (!Number(process.exitCode)) process.exitCode = isExiting() ? status : exitCode;
  };
}

function reportUnreported(passage: Passage): void {
  const { unreported } = passage;
  passage.unreported = undefined;
  if (unreported && 'error' in unreported) reportError(unreported.error);
}

function failure(error: unknown, passage: Passage): Outcome {
  return (passage.unreported = { status: state().interruptStatus ?? statusOf(error), error });
}

function watched(result: unknown, what: string, { ownsProcess }: Hooked): unknown {
  return ownsProcess && isPromise(result) ? orUnfinished(result, what) : result;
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
