// What one call leaves for later ones. It hangs on the process, so that `std-cli/script` and both
// module formats of the library all see the same.

import type { Command } from '../model/model.js';
import { identify } from './identity.js';

export interface State {
  /** The words of `configure` calls so far. */
  readonly configured: string[];
  /** From the latest `stdGetOptions` call. */
  name?: string;
  command?: Command;
  verbosity: number;
  /** The usage of the command that runs, laid out for stderr. */
  usage?: (level: 0 | 1 | 2) => string;
  /** The line that sends the user to that command's help. */
  pointer?: string;
  /** The values of `secret` options, to be masked in what the library prints. */
  secrets: readonly string[];
  /** What the latest call returned. */
  values?: object;
  /** What `--fields` has chosen. */
  fields?: readonly string[] | undefined;
  /** Whether `--json` or `--jsonl` is on. It is known also after a mistake. */
  json?: boolean;
  form?: 'json' | 'jsonl' | 'csv' | undefined;
  /** Whether a destructive command has been given its `--yes`. */
  isAgreed?: boolean;
  /** Whether the user has given `--no-color`, be it the standard option or the tool's own. */
  noColor?: boolean;
  /** The status of the signal that `interruptSignal` has taken, which the tool will end by. */
  interruptStatus?: number;
  streamsAreGuarded?: boolean;
  printsDocument?: boolean;
  /** The latest failure to write to stdout. */
  stdoutError?: Error;
  execIsHushed?: boolean;
  /** How many `inputLines` have stdin still to read. Nothing else may take from it meanwhile. */
  stdinReaders?: number;
}

const KEY = Symbol.for('std-cli.state');

export function state(): State {
  const holder = process as { [KEY]?: State };
  return (holder[KEY] ??= { configured: [], verbosity: 0, secrets: [] });
}

export function toolName(): string {
  return (state().name ??= identify().name());
}
