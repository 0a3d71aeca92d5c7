// A failure that is no bug in the tool, and no mistake of its user's.

// Unlike a symbol, a name stays on an error that a Worker hands to its parent.
export const FAILURE = 'std-cli.failure';

const interruptions = new WeakSet<Error>();

/**
 * What a `ScriptError` takes besides its message.
 *
 * @example
 * const options: ScriptErrorOptions = { status: 3, hint: 'log in first', cause: error };
 */
export interface ScriptErrorOptions {
  /** The exit status, from 1 to 255. It is 1 by default, and for any other number. */
  readonly status?: number | undefined;
  /** Advice for the user, shown below the message. */
  readonly hint?: string | undefined;
  /** The error behind this one. `-v` shows the chain of causes. */
  readonly cause?: unknown;
}

/**
 * A failure that is no bug, such as a command's or that of a prompt with no input. Left
 * uncaught, it ends the tool with its message, its hint and its status, and no stack trace.
 *
 * @example
 * throw new ScriptError('not logged in', { status: 3, hint: "run 'acme login' first" });
 */
export class ScriptError extends Error {
  /** The status that the tool exits with if nothing catches the error. */
  readonly exitCode: number;
  /** Advice for the user, shown below the message. */
  declare readonly hint?: string;

  constructor(message?: string, options?: ScriptErrorOptions) {
    super(message, options);
    this.exitCode = failingStatus(options?.status);
    if (options?.hint) this.hint = options.hint;
  }

  static {
    Object.assign(this.prototype, { name: 'ScriptError', [FAILURE]: true });
  }
}

/** Marks the result of a signal that the author's handler has taken, and may still be at work on. */
export function asInterruption(error: ScriptError): ScriptError {
  interruptions.add(error);
  return error;
}

export function isInterruption(error: unknown): boolean {
  return interruptions.has(error as Error);
}

export function isFailure(error: unknown): error is ScriptError {
  return FAILURE in Object(error);
}

/** The system keeps only the lowest byte, so 256 would look like success, as 0 does. */
export function failingStatus(status = 1): number {
  return Number.isInteger(status) && status >= 1 && status <= 255 ? status : 1;
}
