// Runs other programs, never through a shell.

import { state } from '../../process/state.js';
import type * as Children from './execute.js';
import type { Result, RunOptions } from './execute.js';
import { commandFailure } from './run-error.js';

const children = (): typeof Children => require('./execute.js') as typeof Children;

/**
 * Runs a command, and fails unless it exits with 0. Its output is hidden unless the tool is verbose.
 *
 * @example
 * await run('tar', ['-czf', archive, folder]);
 */
export async function run(
  command: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<void> {
  check(await children().execute(command, args, options, 'hide'));
}

/**
 * `run`, but it gives the exit status instead of failing.
 *
 * @example
 * const differs = (await runErr('cmp', ['-s', before, after])) !== 0;
 */
export async function runErr(
  command: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<number> {
  return (await children().execute(command, args, options, 'hide')).status;
}

/**
 * `run`, but it gives what the command printed to stdout.
 *
 * @example
 * const branch = (await capture('git', ['branch', '--show-current'])).trim();
 */
export async function capture(
  command: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<string> {
  return check(await children().execute(command, args, options, 'capture')).stdout;
}

/**
 * `capture`, but it gives the exit status too instead of failing.
 *
 * @example
 * const { status, stdout } = await captureErr('grep', ['-c', word, file]);
 */
export async function captureErr(
  command: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<{ status: number; stdout: string }> {
  const { status, stdout } = await children().execute(command, args, options, 'capture');
  return { status, stdout };
}

/**
 * Shows commands and their output only under `-vv`, and not under `-v`.
 *
 * @example
 * hushExec();
 */
export function hushExec(): void {
  state().execIsHushed = true;
}

/**
 * Undoes `hushExec`.
 *
 * @example
 * unhushExec();
 */
export function unhushExec(): void {
  state().execIsHushed = false;
}

function check(result: Result): Result {
  const { status, signal } = result;
  if (status === 0) return result;
  throw commandFailure(signal ? `was killed by ${signal}` : `failed with status ${status}`, result);
}
