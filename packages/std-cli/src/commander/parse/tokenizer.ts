// Runs commander's own tokenizer as if the command had the added options among its options.

import { takesValue, type Option } from '../../model/model.js';
import { passesOn } from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption, Tokens } from '../internals/types.js';
import type { AdoptedCommand } from '../model/program.js';

/** One option as it was typed. The value is null where an optional one is left out. */
export interface Use {
  readonly option: CommanderOption;
  readonly value: string | null | undefined;
}

/** A flag that the adapter has added. */
interface AddedFlag extends CommanderOption {
  readonly field: Option;
}

/** Where among a command's words the added options are looked for. */
export interface Reach {
  /** `leading` ends at the first word that is no option, since the rest may be a subcommand's. */
  readonly extent: 'none' | 'leading' | 'all';
  /** Whether every option has a `--no-NAME`, which `--save-defaults` needs to remove a value. */
  readonly takesBack: boolean;
}

export function isAdded(option: CommanderOption): option is AddedFlag {
  return 'field' in option;
}

/** Tokenizes with no effects. `lacksValue` says that the last option lacks its value. */
export function tokenizeQuietly(
  adopted: AdoptedCommand,
  words: readonly string[],
  reach: Reach,
): Tokens & { uses: Use[]; lacksValue: boolean } {
  const uses: Use[] = [];
  let lacksValue = false;
  const proxy = proxyFor(adopted, reach, (use) => uses.push(use));
  Object.assign(proxy, { optionMissingArgument: () => (lacksValue = true) });
  const tokens = plainTokenizer(adopted.command).call(proxy, [...words]);
  return { ...tokens, uses, lacksValue };
}

/** The tokenizer acts only by emitting events, so a proxy decides what comes of them. */
export function proxyFor(
  adopted: AdoptedCommand,
  reach: Reach,
  emit: (use: Use) => void,
): CommanderCommand {
  const { command } = adopted;
  const isWrapper = passesOn(command);
  let isLeading = true;
  let option: CommanderOption | undefined;

  const addedFor = (flag: string): AddedFlag | undefined => {
    const extra = addedFlagOf(adopted, flag, reach);
    const goesFurther = reach.extent === 'all' && (!isWrapper || extra?.field.owner === 'suite');
    return reach.extent !== 'none' && (isLeading || goesFurther) ? extra : undefined;
  };
  return Object.create(command, {
    _findOption: {
      value: (flag: string) => (option = command._findOption(flag) ?? addedFor(flag)),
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

function addedFlagOf(
  { command, model, added }: AdoptedCommand,
  flag: string,
  reach: Reach,
): AddedFlag | undefined {
  const isNegation = flag.startsWith('--no-');
  const known = added.find(({ flags }) => flags?.includes(flag));
  if (known) return addedFlag(known, flag, isNegation && known.negatable);
  if (!isNegation) return undefined;

  const positive = flag.replace('no-', '');
  const canTakeBack = (option: Option): boolean =>
    !option.details.request &&
    (reach.takesBack ||
      (added.includes(option) && option.owner !== 'preset' && !passesOn(command)));
  const taken = model.options.find((next) => next.flags?.includes(positive) && canTakeBack(next));
  return taken && addedFlag(taken, flag, true);
}

function addedFlag(field: Option, flag: string, negate: boolean): AddedFlag {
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
