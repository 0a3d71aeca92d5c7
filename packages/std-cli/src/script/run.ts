// Runs other programs, never through a shell.

import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { shellQuote } from '../messages/shell-quote.js';
import { causeOf, codeOf, masked, printable, quote } from '../messages/wording.js';
import { state } from '../process/state.js';
import { write } from '../process/streams.js';
import { ScriptError } from './failure.js';
import { say, verbosity } from './messages.js';
import { connectRedirects, openRedirects, type Redirect } from './redirects.js';
import { isEnding, relaySignals } from './signals.js';
import { since } from './timers.js';

/** How to run a command. */
export interface RunOptions {
  readonly cwd?: string;
  /** Added to the script's own variables. `undefined` removes one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** By descriptor: `{ 0: { from: 'in.txt' }, 4: { text: password } }`. */
  readonly redirect?: Readonly<Record<number, Redirect>>;
}

interface Ending {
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

const LAST_LINES = 10;
const LAST_BYTES = 16 * 1024;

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
  check(await execute(command, args, options, false));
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
  return (await execute(command, args, options, false)).status;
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
  return check(await execute(command, args, options, true)).stdout;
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
  const { status, stdout } = await execute(command, args, options, true);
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

type Result = Ending & { readonly command: string; readonly stdout: string };

function check(result: Result): Result {
  const { command, status, signal, output } = result;
  if (status === 0) return result;
  const how = signal ? `was killed by ${signal}` : `failed with status ${status}`;
  const lines = output && `:\n${output.replace(/^/gm, '  ')}`;
  throw new RunError(`${command} ${how}${lines}`, command, result);
}

async function execute(
  program: string,
  args: readonly string[],
  options: RunOptions,
  captures: boolean,
): Promise<Result> {
  const { cwd, env, redirect = {} } = options;
  const { secrets, execIsHushed } = state();
  const command = [program, ...args]
    .map((word) => printable(shellQuote(masked(word, secrets))))
    .join(' ');
  const isShown = verbosity() >= (execIsHushed ? 2 : 1);
  if (isShown) say(`running ${command}`);
  const started = process.uptime();

  const { spawn } = process.getBuiltinModule('node:child_process');
  const { stdio, close } = openRedirects(redirect, cwd);
  let child: ChildProcess;
  try {
    child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio });
    if (child.pid === undefined) await new Promise((_, reject) => child.on('error', reject));
  } catch (error) {
    throw notStarted(program, command, cwd, error);
  } finally {
    close();
  }

  const captured: Buffer[] = [];
  let last: Buffer = Buffer.alloc(0);
  for (const [descriptor, name] of [
    [1, 'stdout'],
    [2, 'stderr'],
  ] as const) {
    if (redirect[descriptor]) continue;
    child[name]?.on('data', (chunk: Buffer) => {
      last = Buffer.concat([last, chunk.subarray(-LAST_BYTES)]).subarray(-LAST_BYTES);
      if (captures && name === 'stdout') captured.push(chunk);
      else if (isShown) write(name, chunk);
    });
  }

  const { status, signal } = await endOf(child, redirect, command);
  if (isShown) say(`${printable(program)} took ${since(started)}`);
  const output = masked(last.toString(), secrets)
    .trimEnd()
    .split(/\r?\n/)
    .slice(-LAST_LINES)
    .join('\n');
  return { command, status, signal, output, stdout: Buffer.concat(captured).toString() };
}

function endOf(
  child: ChildProcess,
  redirect: NonNullable<RunOptions['redirect']>,
  command: string,
): Promise<Omit<Ending, 'output'>> {
  relaySignals(child);
  return new Promise((resolve, reject) => {
    let failure: Error | undefined;
    const disconnect = connectRedirects(redirect, child.stdio, (error) => {
      failure ??= new ScriptError(`a stream connected to ${command} failed: ${causeOf(error)}`);
      child.kill();
    });
    child.on('close', (code, signal) => {
      disconnect();
      if (isEnding()) return;
      if (failure) return reject(failure);
      const status = signal
        ? 128 + process.getBuiltinModule('node:os').constants.signals[signal]
        : (code ?? 1);
      resolve({ status, signal: signal ?? undefined });
    });
  });
}

function notStarted(
  program: string,
  command: string,
  cwd: string | undefined,
  error: unknown,
): RunError {
  const isMissing = codeOf(error) === 'ENOENT';
  let cause = isMissing ? 'no such program' : masked(causeOf(error), state().secrets);
  if (isMissing && cwd && !existsSync(cwd)) cause = `no such folder ${quote(cwd)}`;
  const ending = { status: isMissing ? 127 : 126, signal: undefined, output: '' };
  return new RunError(`cannot run ${quote(program)}: ${cause}`, command, ending);
}
