// Runs commander's own tokenizer as if the command had the guests among its options.

import { takesValue, type Option } from '../model/model.js';
import { passesOn } from './inspect.js';
import type { CommanderCommand, CommanderOption, Tokens } from './internals.js';
import type { Place } from './model.js';

/** One option as it was typed. The value is null where an optional one is left out. */
export interface Use {
  readonly option: CommanderOption;
  readonly value: string | null | undefined;
}

/** A flag that the adapter has added. */
interface GuestFlag extends CommanderOption {
  readonly field: Option;
}

/** Where among a command's words the guests are looked for. */
export interface Reach {
  /** `leading` ends at the first word that is no option, since the rest may be a subcommand's. */
  readonly extent: 'none' | 'leading' | 'all';
  /** Whether every option has a `--no-NAME`, which `--save-defaults` needs to remove a value. */
  readonly takesBack: boolean;
}

export function isGuest(option: CommanderOption): option is GuestFlag {
  return 'field' in option;
}

/** Tokenizes with no effects. `isStuck` says that the last option lacks its value. */
export function dryRun(
  place: Place,
  words: readonly string[],
  reach: Reach,
): Tokens & { uses: Use[]; isStuck: boolean } {
  const uses: Use[] = [];
  let isStuck = false;
  const standIn = standInFor(place, reach, (use) => uses.push(use));
  Object.assign(standIn, { optionMissingArgument: () => (isStuck = true) });
  const tokens = plainTokenizer(place.command).call(standIn, [...words]);
  return { ...tokens, uses, isStuck };
}

/** The tokenizer acts only by emitting events, so a stand-in decides what comes of them. */
export function standInFor(place: Place, reach: Reach, emit: (use: Use) => void): CommanderCommand {
  const { command } = place;
  const isWrapper = passesOn(command);
  let isLeading = true;
  let option: CommanderOption | undefined;

  const guestFor = (flag: string): GuestFlag | undefined => {
    const guest = guestFlagOf(place, flag, reach);
    const goesFurther = reach.extent === 'all' && (!isWrapper || guest?.field.owner === 'suite');
    return reach.extent !== 'none' && (isLeading || goesFurther) ? guest : undefined;
  };
  return Object.create(command, {
    _findOption: {
      value: (flag: string) => (option = command._findOption(flag) ?? guestFor(flag)),
    },
    emit: { value: (_: string, value: Use['value']) => option && emit({ option, value }) },
    // The tokenizer asks this for each word that is no option of the command's.
    _passThroughOptions: {
      get() {
        isLeading = false;
        return command._passThroughOptions;
      },
    },
  }) as CommanderCommand;
}

function guestFlagOf(
  { command, model, guests }: Place,
  flag: string,
  reach: Reach,
): GuestFlag | undefined {
  const isNegation = flag.startsWith('--no-');
  const known = guests.find(({ flags }) => flags?.includes(flag));
  if (known) return guestFlag(known, flag, isNegation && known.negatable);
  if (!isNegation) return undefined;

  const positive = flag.replace('no-', '');
  const canTakeBack = (option: Option): boolean =>
    !option.details.request &&
    (reach.takesBack ||
      (guests.includes(option) && option.owner !== 'preset' && !passesOn(command)));
  const taken = model.options.find((next) => next.flags?.includes(positive) && canTakeBack(next));
  return taken && guestFlag(taken, flag, true);
}

function guestFlag(field: Option, flag: string, negate: boolean): GuestFlag {
  const hasValue = takesValue(field) && !negate;
  const placeholder = (field.details.placeholder ?? 'value').toLowerCase();
  return {
    ...{ field, negate, flags: hasValue ? `${flag} <${placeholder}>` : flag },
    required: hasValue && (field.fewest > 0 || field.shape === 'map'),
    optional: hasValue,
    variadic: hasValue && field.most > 1,
    name: () => (negate ? `no-${field.name}` : field.name),
    attributeName: () => field.key,
  };
}

/** commander's own, since one of a subclass may have effects. */
function plainTokenizer(command: CommanderCommand): CommanderCommand['parseOptions'] {
  const parent = Object.getPrototypeOf(command) as CommanderCommand;
  return 'parseOptions' in parent ? plainTokenizer(parent) : command.parseOptions;
}
