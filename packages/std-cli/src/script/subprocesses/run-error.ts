// The failure of another program.

import { ScriptError } from '../reporting/failure.js';

export interface Ending {
  /** As a shell gives it: the exit status, or 128 and the signal's number. */
  readonly status: number;
  readonly signal: string | undefined;
  /** The last lines that it printed. */
  readonly output: string;
}

/**
 * A command ended with a status other than 0, or could not be started (status 127 or 126).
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

  constructor(message: string, command: string, { status, signal, output }: Ending) {
    super(message);
    this.command = command;
    this.status = status;
    this.signal = signal;
    this.output = output;
  }
}
