// Words the error that a tool ends with, and gives its status.

import { CliExit, UsageError } from '../messages/errors.js';
import { isError } from '../messages/guards.js';
import { masked } from '../messages/mask-secrets.js';
import { failingStatus, isFailure } from '../messages/script-error.js';
import { jsonLine, mistakeText } from './error-text.js';
import { knownSecrets } from './known-secrets.js';
import { state } from './state.js';
import { labelledLine, messageLine, write } from './streams.js';

/** How deep Node looks into an error that it crashes with. */
const CRASH_DEPTH = 5;

/** Only the library's own errors choose their status. Others may have an `exitCode` of a child's. */
export function statusOf(error: unknown): number {
  if (isFailure(error)) return failingStatus(error.exitCode);
  return error instanceof UsageError || error instanceof CliExit ? error.exitCode : 1;
}

/** Prints any error as it would be if nothing caught it. */
export function reportError(error: unknown): void {
  if (isFailure(error)) return write('stderr', failureText(error.message, error));
  if (error instanceof UsageError) {
    return write('stderr', mistakeText(error.message, state().pointer ?? ''));
  }
  const json = state().json ? jsonLine({ message: messageText(error), status: 1 }) : '';
  write('stderr', `${masked(crashReport(error), knownSecrets())}\n${json}`);
}

export function crashReport(thrown: unknown): string {
  const { inspect } = process.getBuiltinModule('node:util');
  return inspect(thrown, { depth: CRASH_DEPTH, customInspect: false });
}

/** Prints the message that the tool ends with, and gives the exit status. */
export function reportFailure(message: string, error: Error | undefined): number {
  write('stderr', failureText(message, error));
  return isFailure(error) ? statusOf(error) : 1;
}

export function failureText(message: string, error: Error | undefined): string {
  const failure = isFailure(error) ? error : undefined;
  const hint = failure?.hint ? messageText(failure.hint) : undefined;
  const causes = state().verbosity > 0 ? causesOf(error) : [];
  if (state().json) return jsonLine({ message, status: statusOf(failure), hint, causes });
  return [
    labelledLine('error', message),
    ...causes.map((cause) => messageLine('stderr', `caused by: ${cause}`)),
    hint ? labelledLine('hint', hint) : '',
  ].join('');
}

/** A value as a message shows it: an error without its stack, and an object as Node inspects it. */
export function messageText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (!isError(value)) return process.getBuiltinModule('node:util').inspect(value);
  // A connection that was refused at several addresses has no message of its own.
  const { message, errors } = value as Error & { errors?: unknown };
  return !message && Array.isArray(errors) ? errors.map(messageText).join('; ') : message;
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
