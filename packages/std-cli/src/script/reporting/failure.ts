// Failures that are no bug in the script: they can be caught, and end the tool tidily if they are not.

import { onUncaught } from '../../process/exit.js';
import { barf } from './messages.js';

const FAILURE = Symbol.for('std-cli.failure');

/**
 * A failure that is no bug, such as a command's or that of a prompt with no input. Left
 * uncaught, it ends the tool with its message and status 1, and no stack trace.
 *
 * @example
 * throw new ScriptError(`${file}:${line}: the score is missing`);
 */
export class ScriptError extends Error {
  static {
    Object.assign(this.prototype, { name: 'ScriptError', [FAILURE]: true });
  }
}

export function reportUncaughtFailures(): void {
  onUncaught((error) => {
    if (error instanceof Error && FAILURE in error) barf(error);
  });
}
