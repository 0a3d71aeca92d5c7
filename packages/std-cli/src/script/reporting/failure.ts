// Failures that are no bug in the script: they can be caught, and end the tool tidily if they are not.

import { isError } from '../../messages/guards.js';
import { jsonLine } from '../../process/error-text.js';
import { state } from '../../process/state.js';
import { report, reportAs, write } from '../../process/streams.js';
import { onUncaught } from '../../process/uncaught.js';

// Unlike a symbol, a name stays on an error that a Worker hands to its parent.
const FAILURE = 'std-cli.failure';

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

export function reportUncaughtFailures(): void {
  onUncaught(isFailure, (error) => {
    const status = reportFailure(error.message, error);
    if (!isInterruption(error)) process.exit(status);
    process.exitCode ||= status;
  });
}

/** Prints the message that the tool ends with, and gives the exit status. */
export function reportFailure(message: string, error: Error | undefined): number {
  const failure = error && isFailure(error) ? error : undefined;
  const status = failingStatus(failure?.exitCode);
  const hint = failure?.hint ? messageText(failure.hint) : undefined;
  const causes = state().verbosity > 0 ? causesOf(error) : [];
  if (state().json) {
    write('stderr', jsonLine({ message, status, hint, causes }));
    return status;
  }
  reportAs('error', message);
  for (const cause of causes) report('stderr', `caused by: ${cause}`);
  if (hint) reportAs('hint', hint);
  return status;
}

/** A value as a message shows it: an error without its stack, and an object as Node inspects it. */
export function messageText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (!isError(value)) return process.getBuiltinModule('node:util').inspect(value);
  // A connection that was refused at several addresses has no message of its own.
  const { message, errors } = value as Error & { errors?: unknown };
  return !message && Array.isArray(errors) ? errors.map(messageText).join('; ') : message;
}

function isFailure(error: Error): error is ScriptError {
  return FAILURE in error;
}

/** The system keeps only the lowest byte, so 256 would look like success, as 0 does. */
function failingStatus(status = 1): number {
  return Number.isInteger(status) && status >= 1 && status <= 255 ? status : 1;
}

function causesOf(error: Error | undefined): string[] {
  const chain = new Set<unknown>([error]);
  // The loop also visits what it adds, and a circle adds nothing new.
  for (const link of chain) {
    const cause = (link as { cause?: unknown } | undefined)?.cause;
    if (cause !== undefined && cause !== null) chain.add(cause);
  }
  return [...chain].slice(1).map(messageText);
}
