// The pieces that every message is made of, so that they all read alike.

import { UsageError } from './errors.js';

/** Where a value came from, as the user is told: `~/.toolrc:3`, `$TOOL_USER` or one of the two below. */
export type Origin = string;
export const COMMAND_LINE: Origin = 'command line';
export const DEFAULT: Origin = 'default';

/** Stands in for the value of a `secret` option. */
export const MASK = '********';

const LONGEST_QUOTE = 200;

export function located(origin: Origin, cause: string): string {
  return origin === COMMAND_LINE ? cause : `${origin}: ${cause}`;
}

export function userMistake(origin: Origin, cause: string): UsageError {
  return new UsageError(located(origin, cause));
}

/** Not a `UsageError`: the author needs the stack trace, and the user can do nothing about it. */
export function authorMistake(cause: string): TypeError {
  return new TypeError(`std-cli: ${cause}`);
}

/** Makes control characters visible, so that a file cannot drive the terminal through a message. */
export function printable(text: string): string {
  return text.replace(
    /[^ -~\xa0-\uffff]/g,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return `'${printable(shown)}'`;
}

/** Masks secrets in text that someone else wrote, also where JSON has escaped them. */
export function masked(text: string, secrets: readonly string[]): string {
  return secrets
    .filter(Boolean)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)])
    .sort((a, b) => b.length - a.length)
    .reduce((safe, secret) => safe.replaceAll(secret, MASK), text);
}

/** `a`, `a or b`, `a, b or c`. */
export function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

/** Why something failed: `no such file or directory`, without Node's code and system call. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as { errno?: number };
  if (errno === undefined) return error.message;
  return process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
