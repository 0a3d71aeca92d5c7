// Keeps a promise that never settles from ending the tool in silence, with status 0.

import { ScriptError } from '../messages/script-error.js';

/** It fails once the process has nothing left to do. `what` names the work in that message. */
export function orUnfinished<Value>(promise: PromiseLike<Value>, what: string): Promise<Value> {
  return new Promise((resolve, reject) => {
    let isLastChance = false;
    const onIdle = (): void => {
      // The author's own listener for this event gets one turn to settle it.
      if (isLastChance) {
        process.off('beforeExit', onIdle);
        reject(new ScriptError(`${what} never finished: its promise never settled`));
      } else setImmediate(() => (isLastChance = true));
    };
    process.on('beforeExit', onIdle);
    void Promise.resolve(promise)
      .finally(() => process.off('beforeExit', onIdle))
      .then(resolve, reject);
  });
}
