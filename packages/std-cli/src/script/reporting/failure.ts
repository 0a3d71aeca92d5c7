// Failures that are no bug in the script: they can be caught, and end the tool tidily if they are not.

import { onUncaught } from '../../process/exit.js';
import { barf, protest } from './messages.js';

// Unlike a symbol, a name stays on an error that a Worker hands to its parent.
const FAILURE = 'std-cli.failure';

const interruptions = new WeakSet<Error>();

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

/** Marks the result of a signal that the author's handler has taken, and may still be at work on. */
export function asInterruption(error: ScriptError): ScriptError {
  interruptions.add(error);
  return error;
}

export function reportUncaughtFailures(): void {
  onUncaught(
    (error) => FAILURE in error,
    (error) => {
      if (!interruptions.has(error)) barf(error);
      protest(error);
      process.exitCode ||= 1;
    },
  );
}
