// The pieces that every message is made of, so that they all read alike.

import { UsageError } from './errors.js';
import { isError } from './guards.js';

/** Where a value came from, as the user is told: `~/.toolrc:3`, `$TOOL_USER` or one of the two below. */
export type Origin = string;
export const COMMAND_LINE: Origin = 'command line';
export const DEFAULT: Origin = 'default';

/** Stands in for the value of a `secret` option. */
export const MASK = '********';

const LONGEST_QUOTE = 200;
const MOST_LISTED = 25;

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
  return /[^ -~]/.test(text) ? harmless(text).replace(/[\t\n]/g, visible) : text;
}

/** The same for text that may have tabs and several lines. */
export function harmless(text: string): string {
  return text.replace(/[^\t\n -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, visible);
}

function visible(control: string): string {
  const code = control.charCodeAt(0).toString(16).padStart(2, '0');
  return `\\${code.length > 2 ? 'u' : 'x'}${code}`;
}

/** `\u2028`, as JSON, YAML and JavaScript write a character. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Escapes the controls, line separators and direction overrides that `JSON.stringify` leaves as they are. */
export function harmlessJson(json: string): string {
  return json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape);
}

export function shortened(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).toWellFormed()}...` : text;
}

export function quote(text: string): string {
  return `'${printable(shortened(text, LONGEST_QUOTE))}'`;
}

/** `a`, `a or b`, `a, b or c`; and of very many, the first few. */
export function either(words: readonly string[]): string {
  if (words.length > MOST_LISTED) {
    return `${words.slice(0, MOST_LISTED - 5).join(', ')} or one of ${words.length - MOST_LISTED + 5} more`;
  }
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

/** `deprecated`, with the author's advice if there is any. */
export function deprecation(advice: boolean | string | undefined): string {
  if (!advice) return '';
  return advice === true ? 'deprecated' : `deprecated: ${advice}`;
}

/** Why something failed: `no such file or directory`, without Node's code and system call. */
export function causeOf(error: unknown): string {
  if (!isError(error)) return String(error);
  const { errno, message } = error as NodeJS.ErrnoException;
  if (errno === undefined) return message;
  return process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
