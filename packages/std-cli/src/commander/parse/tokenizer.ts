// Runs commander's own tokenizer, to hear what it finds and to let it find flags of ours too.

import type { Option } from '../../model/model.js';
import { basePrototypeOf } from '../internals/inspect.js';
import { patched } from '../internals/patch.js';
import type { CommanderCommand, CommanderOption, Tokens } from '../internals/types.js';

/** One option as it was typed. The value is null where an optional one is left out. */
export interface Use extends Match {
  readonly value: string | null | undefined;
}

export interface Match {
  readonly option: CommanderOption;
  /** The flag that was typed, where that is one of the option's former names. */
  readonly formerName?: string;
}

/** A flag that the adapter has added. */
export interface AddedFlag extends CommanderOption {
  readonly field: Option;
}

/**
 * Gets each flag that is not the command's own. `isLeading` says that only options came before it,
 * and `match` looks up another flag as if it stood in this one's place.
 */
export type Matcher = (
  flag: string,
  isLeading: boolean,
  match: (flag: string) => Match | undefined,
) => Match | undefined;

export function isAdded(option: CommanderOption): option is AddedFlag {
  return 'field' in option;
}

/** Tokenizes with no effects. `lacksValue` says that the last option has none. */
export function tokenizeQuietly(
  command: CommanderCommand,
  words: readonly string[],
  matcher: Matcher | undefined,
): Tokens & { uses: Use[]; lacksValue: boolean } {
  const uses: Use[] = [];
  let lacksValue = false;
  // The tokenizer of a subclass may have effects.
  const tokenize = (): Tokens => basePrototypeOf(command).parseOptions.call(command, [...words]);
  const tokens = patched(command, { optionMissingArgument: () => (lacksValue = true) }, () =>
    withAddedFlags(command, matcher, (use) => uses.push(use), tokenize),
  );
  return { ...tokens, uses, lacksValue };
}

/**
 * The tokenizer acts only by emitting events, and `onUse` decides what comes of them. The command
 * itself is changed for that, since a subclass's `#private` fields would be missing from a proxy.
 */
export function withAddedFlags(
  command: CommanderCommand,
  matcher: Matcher | undefined,
  onUse: (use: Use) => void,
  tokenize: () => Tokens,
): Tokens {
  const plain = {
    _findOption: command._findOption.bind(command),
    emit: command.emit.bind(command),
    _passThroughOptions: command._passThroughOptions,
  };
  let isLeading = true;
  let latest: Match | undefined;

  const match = (flag: string): Match | undefined => {
    const own = plain._findOption(flag);
    return own ? { option: own } : matcher?.(flag, isLeading, match);
  };
  const changes = {
    _findOption: (flag: string) => (latest = match(flag))?.option,
    emit(event: string, ...values: Use['value'][]): boolean {
      if (event !== `option:${latest?.option.name()}`) return plain.emit(event, ...values);
      patched(command, plain, () => onUse({ ...(latest as Match), value: values[0] }));
      return true;
    },
    // The tokenizer asks this for each word that is no option of the command's.
    get _passThroughOptions(): boolean {
      isLeading = false;
      return plain._passThroughOptions;
    },
  };
  return patched(command, changes, tokenize);
}
