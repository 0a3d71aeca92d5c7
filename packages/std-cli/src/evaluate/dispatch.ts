// Calls the `before` hooks, outermost first, and then the handler of the command that was named.

import type { Command } from '../model/model.js';

type Step = ((values: never) => unknown) | undefined;

/**
 * Gives the values a promise of the handler's end. A failure belongs to the author who takes that
 * promise, and otherwise comes out of the one returned here. An empty lineage calls nothing.
 */
export function dispatch(
  lineage: readonly Command[],
  values: Record<string, unknown>,
): Promise<void> {
  const steps = [...lineage.map(({ before }) => before), lineage.at(-1)?.run];
  const ended = Promise.resolve(callInTurn(steps, values));
  let taken: Promise<void> | undefined;
  Object.defineProperty(values, 'handled', { get: () => (taken ??= ended.then(() => undefined)) });
  return ended.then(
    () => undefined,
    (error: unknown) => {
      if (!taken) throw error;
    },
  );
}

/** It waits only for a promise, so that a tool whose steps are all synchronous stays so. */
function callInTurn([step, ...later]: readonly Step[], values: object): unknown {
  const result = step?.(values as never);
  if (later.length === 0) return result;
  const isPromise = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
  return isPromise
    ? Promise.resolve(result).then(() => callInTurn(later, values))
    : callInTurn(later, values);
}
