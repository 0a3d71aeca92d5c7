// The failure of another program.

import { asInterruption, ScriptError } from '../../messages/script-error.js';

export interface Ending {
  /** As a shell gives it: the exit status, or 128 and the signal's number. */
  readonly status: number;
  readonly signal: string | undefined;
  /** The last lines that it printed. */
  readonly output: string;
}

/**
 * A command ended with a status other than 0, was cancelled, timed out (status 124), or could not
 * be started (status 127 or 126).
 *
 * @example
 * if (error instanceof RunError && error.status === 1) moan('nothing found');
 */
export class RunError extends ScriptError implements Ending {
  override readonly name: string = 'RunError';
  /** The command, quoted as for a shell. */
  readonly command: string;
  readonly status: number;
  readonly signal: string | undefined;
  readonly output: string;

  constructor(
    message: string,
    command: string,
    { status, signal, output }: Ending,
    options?: { readonly cause?: unknown },
  ) {
    super(message, options);
    this.command = command;
    this.status = status;
    this.signal = signal;
    this.output = output;
  }
}

/** Says how a command ended, and shows its last lines. */
export function commandFailure(
  how: string,
  end: Ending & { readonly command: string; readonly isInterrupted?: boolean },
  cause?: unknown,
): RunError {
  const lines = end.output && `:\n${end.output.replace(/^/gm, '  ')}`;
  const options = cause === undefined ? {} : { cause };
  const error = new RunError(`${end.command} ${how}${lines}`, end.command, end, options);
  if (end.isInterrupted) asInterruption(error);
  return error;
}
