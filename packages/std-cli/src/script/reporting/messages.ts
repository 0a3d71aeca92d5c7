// How a script talks. Every message starts with the tool's name, and takes arguments as console.log does.

import { isError } from '../../messages/guards.js';
import { exitWithMistake } from '../../process/exit.js';
import { messageText, reportFailure } from '../../process/failure.js';
import { state, toolName } from '../../process/state.js';
import { labelledLine, messageStream, report, warn, write } from '../../process/streams.js';

/**
 * -1 under `-q`, 0 by default, 1 under `-v`, and 2 or more under `-vv` or `-d`.
 *
 * @example
 * await run('tar', [verbosity() > 0 ? '-cvf' : '-cf', archive, folder]);
 */
export function verbosity(): number {
  return state().verbosity;
}

/**
 * Prints to stdout, unless the tool is quiet. Under `--json` it prints to stderr.
 *
 * @example
 * say(`saved ${count} files`); // snapshot: saved 3 files
 */
export function say(...parts: unknown[]): void {
  if (verbosity() >= 0) report(messageStream(), join(parts));
}

/**
 * Prints to stdout under `-v`: progress that a user may want to follow.
 *
 * @example
 * mutter(`reading ${file}`);
 */
export function mutter(...parts: unknown[]): void {
  if (verbosity() >= 1) say(...parts);
}

/**
 * Prints to stdout under `-vv` or `-d`: detail for whoever debugs the tool.
 *
 * @example
 * whisper('row', row);
 */
export function whisper(...parts: unknown[]): void {
  if (verbosity() >= 2) say(...parts);
}

/**
 * Prints a warning to stderr.
 *
 * @example
 * moan('no matches'); // tally: warning: no matches
 */
export function moan(...parts: unknown[]): void {
  warn(join(parts));
}

/**
 * Prints an error to stderr, and goes on. The exit status is left as it is.
 *
 * @example
 * protest(`skipped ${file}`); // tally: error: skipped a.txt
 */
export function protest(...parts: unknown[]): void {
  write('stderr', labelledLine('error', join(parts)));
}

/**
 * Prints an error to stderr, and exits with status 1, or with that of a `ScriptError` among the parts.
 *
 * @example
 * const newest = snapshots.at(-1) ?? barf('there are no snapshots');
 */
export function barf(...parts: unknown[]): never {
  process.exit(reportFailure(join(parts), parts.find(isError)));
}

/**
 * Prints a usage mistake and the synopsis to stderr, and exits with status 2.
 *
 * @example
 * if (opts._.length === 0) abort('which files?');
 */
export function abort(...parts: unknown[]): never {
  exitWithMistake(join(parts), state().usage?.(0) ?? `Usage: ${toolName()} [options]\n`);
}

/** Unlike console.log, it gives `%s` no meaning, and shows an error without its stack. */
function join(parts: readonly unknown[]): string {
  return parts.map(messageText).join(' ');
}
