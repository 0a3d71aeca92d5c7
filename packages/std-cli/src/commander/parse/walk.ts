// Follows a command line down a program's commands as commander's `_parseCommand` would, with no effects.

import { helpCommandOf, helpFlagsOf, isVersion, runsItself } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import { isAdded, tokenizeQuietly, type Matcher, type Use } from './tokenizer.js';

/**
 * Where among a command's words the added flags are looked for. `leading` ends at the first word
 * that is no option, since the rest may be a subcommand's.
 */
export type Extent = 'none' | 'leading' | 'all';

export interface Visit {
  readonly command: CommanderCommand;
  readonly matcher: Matcher | undefined;
  /** Those that the commands above it have left. */
  readonly words: readonly string[];
  readonly uses: readonly Use[];
}

export interface Walk<Step = Visit> {
  /** The program, then each command down to the one that runs. */
  readonly steps: readonly Step[];
  readonly last: Step;
  readonly operands: readonly string[];
  readonly unknown: readonly string[];
  /** What commander will end with, before anything runs that needs a value. */
  readonly ending?: 'document' | 'mistake' | undefined;
}

interface AddedFlags {
  /** How far the commands on the way look for them. */
  readonly extent: Extent;
  readonly matcherFor: (command: CommanderCommand, extent: Extent) => Matcher;
}

/** Without `added`, it finds what commander alone would. `given` are the operands from above. */
export function walk(
  command: CommanderCommand,
  words: readonly string[],
  added?: AddedFlags,
  given: readonly string[] = [],
): Walk {
  const read = (extent: Extent = 'none'): Walk => {
    const matcher = added?.matcherFor(command, extent);
    const { operands, unknown, uses, lacksValue } = tokenizeQuietly(command, words, matcher);
    const last = { command, matcher, words, uses };
    const showsVersion = uses.some(({ option }) => !isAdded(option) && isVersion(option, command));
    const ending = showsVersion ? 'document' : lacksValue ? 'mistake' : undefined;
    return { steps: [last], last, operands: [...given, ...operands], unknown, ending };
  };
  if (command._executableHandler) {
    const last = { command, matcher: added?.matcherFor(command, 'none'), words, uses: [] };
    return { steps: [last], last, operands: given, unknown: words };
  }

  const here = read(given.length > 0 ? 'none' : added?.extent);
  const { operands, unknown } = here;
  const into = (child: CommanderCommand, left: readonly string[]): Walk => {
    const below = walk(child, unknown, added, left);
    return { ...below, steps: [here.last, ...below.steps] };
  };
  if (here.ending) return here;

  const named = command._findCommand(operands[0]);
  if (named) return into(named, operands.slice(1));
  const isHelp = operands.length > 0 && operands[0] === helpCommandOf(command);
  // The help of an executable is a run of it, for which the program's own options must be in order.
  if (isHelp && command._findCommand(operands[1])?._executableHandler) return here;
  if (isHelp) return { ...here, ending: 'document' };

  const isUnexpected = operands.length > 0 && !runsItself(command);
  const fallback = command._findCommand(command._defaultCommandName ?? (isUnexpected ? '*' : null));
  const isListenedTo =
    operands.length > 0 && !command._actionHandler && command.listenerCount('command:*') > 0;
  const whole = fallback || isListenedTo || !added ? here : read('all');
  if (whole.unknown.some((word) => helpFlagsOf(command).includes(word))) {
    return { ...whole, ending: whole.ending ?? 'document' };
  }
  return fallback ? into(fallback, operands) : whole;
}
