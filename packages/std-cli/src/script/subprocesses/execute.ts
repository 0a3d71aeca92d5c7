// Takes one child process from its start to its end, and keeps what is needed to report on it.

import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { masked } from '../../messages/mask-secrets.js';
import { shellQuote } from '../../messages/shell-quote.js';
import { authorMistake, causeOf, codeOf, printable, quote } from '../../messages/wording.js';
import { knownSecrets } from '../../process/known-secrets.js';
import { state } from '../../process/state.js';
import { ScriptError } from '../reporting/failure.js';
import { say, verbosity } from '../reporting/messages.js';
import { followOutput } from './output.js';
import { connectRedirects, openRedirects, type Redirects } from './redirects.js';
import { RunError, type Ending } from './run-error.js';
import { statusFor, ending, wasInterrupted, withSignals } from './signals.js';
import type * as Windows from './windows.js';
import { since } from '../measures/timers.js';

/** How to run a command. */
export interface RunOptions {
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
  if (ending()) await ending();
  const { cwd, env, redirect = {} } = options;
  const secrets = knownSecrets();
  const words = [program, ...args].map((word) => printable(shellQuote(masked(word, secrets))));
  const command = words.join(' ');
  const isShown = verbosity() >= (state().execIsHushed ? 2 : 1);
  if (isShown) say(`running ${command}`);
  const started = process.uptime();

  const { spawn } =
    process.platform === 'win32' ? windows() : process.getBuiltinModule('node:child_process');
  const { stdio, close } = openRedirects(redirect, cwd);
  let child: ChildProcess;
  try {
    child = withSignals(() =>
      spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio }),
    );
    if (child.pid === undefined) await new Promise((_, reject) => child.on('error', reject));
  } catch (error) {
    throw notStarted(program, command, cwd, error);
  } finally {
    close();
  }

  const usual = isShown ? 'show' : 'hide';
  const printed = followOutput(child, {
    stdout: redirect[1] ? undefined : stdout === 'capture' ? stdout : usual,
    stderr: redirect[2] ? undefined : usual,
  });
  const end = await endOf(child, redirect, command);
  await ending();
  if (isShown) say(`${printable(program)} took ${since(started)}`);
  return { command, ...end, ...printed(), isInterrupted: wasInterrupted(child) };
}

function checkWords(program: unknown, args: unknown): void {
  if (!Array.isArray(args)) throw authorMistake('the arguments of a command go in an array');
  const words: unknown[] = [program, ...(args as unknown[])];
  const odd = words.findIndex((word) => typeof word !== 'string');
  if (odd < 0) return;
  const what = odd === 0 ? 'a command' : `argument ${odd} of ${String(program)}`;
  throw authorMistake(`${what} must be a string, not ${typeof words[odd]}`);
}

function endOf(
  child: ChildProcess,
  redirect: Redirects,
  command: string,
): Promise<Omit<Ending, 'output'>> {
  return new Promise((resolve, reject) => {
    let failure: Error | undefined;
    const disconnect = connectRedirects(redirect, child.stdio, (error) => {
      // Left uncaught, the failure of our own stdout ends the tool as it does anywhere else.
      failure ??=
        error === state().stdoutError
          ? error
          : new ScriptError(`a stream connected to ${command} failed: ${causeOf(error)}`);
      child.kill();
    });
    child.on('close', (code, signal) => {
      disconnect();
      if (failure) return reject(failure);
      const status = signal ? statusFor(signal) : (code ?? 1);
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
  let cause = isMissing ? 'no such program' : causeOf(error);
  if (isMissing && cwd && !existsSync(cwd)) cause = `no such folder ${quote(cwd)}`;
  const end = { status: isMissing ? 127 : 126, signal: undefined, output: '' };
  const message = masked(`cannot run ${quote(program)}: ${cause}`, knownSecrets());
  return new RunError(message, command, end);
}
