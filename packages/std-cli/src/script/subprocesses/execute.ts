// Takes one child process from its start to its end, and keeps what is needed to report on it.

import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { masked } from '../../messages/mask-secrets.js';
import { shellQuote } from '../../messages/shell-quote.js';
import { authorMistake, causeOf, codeOf, printable, quote } from '../../messages/wording.js';
import { outputWritten } from '../../process/full-pipe.js';
import { knownSecrets } from '../../process/known-secrets.js';
import { state } from '../../process/state.js';
import { stdinIsTerminal } from '../../process/terminal.js';
import { currentInterruptSignal } from '../interrupt.js';
import { since } from '../measures/timers.js';
import { timeUnit } from '../measures/units.js';
import { pauseStatusLines } from '../progress/status-lines.js';
import { ScriptError } from '../../messages/script-error.js';
import { say, verbosity } from '../reporting/messages.js';
import { checkRunLimits, enforceLimits, type Limits, type Stop } from './cancel.js';
import { takeLastOutput, whenEnded } from './ending.js';
import { followOutput } from './output.js';
import { newMarker, processTree } from './process-tree.js';
import { connectRedirects, openRedirects, type Redirects } from './redirects.js';
import { commandFailure, RunError, type Ending } from './run-error.js';
import { pendingExit, statusFor, stopWatching, wasInterrupted } from './signals.js';
import { withSignals, type Started } from './signals.js';
import type * as Windows from './windows.js';

/** The status that timeout(1) gives. */
const TIMED_OUT = 124;

/**
 * How to run a command.
 *
 * @example
 * await run('make', ['test'], { cwd: 'app', env: { CI: '1' }, timeout: 60_000 });
 */
export interface RunOptions extends Limits {
  /** The command's working directory. */
  readonly cwd?: string;
  /** Added to the script's own variables. `undefined` removes one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** By descriptor: `{ 0: { from: 'in.txt' }, 4: { text: password } }`. */
  readonly redirect?: Redirects;
}

export interface Result extends Ending {
  readonly command: string;
  readonly stdout: string;
  readonly isInterrupted: boolean;
}

const windows = (): typeof Windows => require('./windows.js') as typeof Windows;

export async function execute(
  program: string,
  args: readonly string[],
  options: RunOptions,
  stdout: 'hide' | 'capture',
): Promise<Result> {
  checkWords(program, args);
  checkRunLimits(options);
  if (pendingExit()) await pendingExit();
  const { redirect = {}, signal } = options;
  const command = describe(program, args);
  if (signal?.aborted) {
    const end = { status: statusFor('SIGTERM'), signal: undefined, output: '' };
    throw commandFailure('was cancelled before it started', { command, ...end }, signal.reason);
  }
  const isShown = verbosity() >= (state().execIsHushed ? 2 : 1);
  if (isShown) say(`running ${command}`);
  const started = process.uptime();

  const sharesOutput = redirect[1] === 'inherit' || redirect[2] === 'inherit';
  const resumeProgress = sharesOutput ? pauseStatusLines() : undefined;
  try {
    // What the script has printed must come before what the child prints.
    const written = sharesOutput ? outputWritten() : undefined;
    if (written) await written;
    const { child, tree } = await start(program, args, options);
    const usual = isShown ? 'show' : 'hide';
    const printed = followOutput(
      child,
      {
        stdout: redirect[1] ? undefined : stdout === 'capture' ? stdout : usual,
        stderr: redirect[2] ? undefined : usual,
      },
      (redirect[0] ?? 'inherit') === 'inherit' && !state().stdinReaders && stdinIsTerminal(),
    );
    const ended = whenEnded(child, wantedOutputs(redirect, stdout));
    const checkStreams = watchStreams(child, redirect, command);
    const stop = tree ? await enforceLimits(child, tree, ended, options) : void (await ended);
    await takeLastOutput(child);
    stopWatching(child);
    const output = printed();
    checkStreams();
    await pendingExit();
    if (isShown) say(`${printable(program)} took ${since(started)}`);

    const result = { command, ...statusOf(child), ...output, isInterrupted: wasInterrupted(child) };
    throwIfStopped(result, stop, options);
    return result;
  } finally {
    resumeProgress?.();
  }
}

/** Whatever its status, a command that was cut short has not done its work. */
function throwIfStopped(
  result: Result,
  stop: Stop | undefined,
  { timeout = 0, signal }: Limits,
): void {
  const note = stop?.note ? `, ${stop.note}` : '';
  if (stop?.reason === 'timeout') {
    const limit = timeout < 60_000 ? `${timeout / 1000}s` : timeUnit(timeout / 1000, 3);
    throw commandFailure(`timed out after ${limit}${note}`, { ...result, status: TIMED_OUT });
  }
  const interrupt = result.isInterrupted ? currentInterruptSignal() : undefined;
  const canceller = stop ? signal : interrupt;
  if (!canceller?.aborted) return;
  const status = result.status || statusFor('SIGTERM');
  throw commandFailure(`was cancelled${note}`, { ...result, status }, canceller.reason);
}

/** The command as a shell would take it, with no secret in it. */
function describe(program: string, args: readonly string[]): string {
  const secrets = knownSecrets();
  return [program, ...args].map((word) => printable(shellQuote(masked(word, secrets)))).join(' ');
}

async function start(
  program: string,
  args: readonly string[],
  { cwd, env, redirect = {}, signal, timeout }: RunOptions,
): Promise<Started> {
  const { spawn } =
    process.platform === 'win32' ? windows() : process.getBuiltinModule('node:child_process');
  const marker = timeout || signal || currentInterruptSignal() ? newMarker() : undefined;
  const variables = { ...process.env, ...env, ...(marker && { [marker]: '1' }) };
  const { stdio, close } = openRedirects(redirect, cwd);
  try {
    const { child, tree } = withSignals(() => {
      const child = spawn(program, args, { cwd, env: variables, stdio });
      return { child, tree: marker ? processTree(child, marker) : undefined };
    });
    if (child.pid === undefined) await new Promise((_, reject) => child.on('error', reject));
    // Node reports here that a signal was refused, which is no reason to crash.
    return { child: child.on('error', () => undefined), tree };
  } catch (error) {
    throw notStarted(program, describe(program, args), cwd, error);
  } finally {
    close();
  }
}

function checkWords(program: unknown, args: unknown): void {
  if (!Array.isArray(args)) throw authorMistake('the arguments of a command go in an array');
  const words: unknown[] = [program, ...(args as unknown[])];
  const index = words.findIndex((word) => typeof word !== 'string');
  if (index < 0) return;
  const what = index === 0 ? 'a command' : `argument ${index} of ${String(program)}`;
  throw authorMistake(`${what} must be a string, not ${typeof words[index]}`);
}

function wantedOutputs(redirect: Redirects, stdout: 'hide' | 'capture'): number[] {
  const toStreams = Object.entries(redirect).flatMap(([descriptor, target]) =>
    typeof target === 'object' && 'to' in target ? Number(descriptor) : [],
  );
  return stdout === 'capture' ? [1, ...toStreams] : toStreams;
}

/** It returns what disconnects the streams at the end, and throws if one of them has failed. */
function watchStreams(child: ChildProcess, redirect: Redirects, command: string): () => void {
  let failure: Error | undefined;
  const disconnect = connectRedirects(redirect, child.stdio, (error) => {
    // Left uncaught, the failure of our own stdout ends the tool as it does anywhere else.
    failure ??=
      error === state().stdoutError
        ? error
        : new ScriptError(`a stream connected to ${command} failed: ${causeOf(error)}`);
    child.kill();
  });
  return () => {
    disconnect();
    if (failure) throw failure;
  };
}

function statusOf({ exitCode, signalCode }: ChildProcess): Omit<Ending, 'output'> {
  const signal = signalCode ?? undefined;
  return { status: signal ? statusFor(signal) : (exitCode ?? 1), signal };
}

function notStarted(
  program: string,
  command: string,
  cwd: string | undefined,
  error: unknown,
): RunError {
  const isMissing = codeOf(error) === 'ENOENT';
  let cause = isMissing ? 'no such program' : causeOf(error);
  if (isMissing && cwd && !existsSync(cwd)) cause = `no such folder ${quote(cwd)}`;
  const end = { status: isMissing ? 127 : 126, signal: undefined, output: '' };
  const message = masked(`cannot run ${quote(program)}: ${cause}`, knownSecrets());
  return new RunError(message, command, end);
}
