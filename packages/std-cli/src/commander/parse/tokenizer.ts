// Runs commander's own tokenizer as if the command had the added options among its own.

import { flagOf, takesValue, type Option } from '../../model/model.js';
import { basePrototypeOf, hasFlag, passesOn, treeOf } from '../internals/inspect.js';
import { patched } from '../internals/patch.js';
import type { CommanderOption, Tokens } from '../internals/types.js';
import { typedFlagsOf } from '../model/fields.js';
import type { AdoptedCommand } from '../model/program.js';

/** One option as it was typed. The value is null where an optional one is left out. */
export interface Use extends Match {
  readonly value: string | null | undefined;
}

interface Match {
  readonly option: CommanderOption;
  /** The flag that was typed, where that is one of the option's former names. */
  readonly formerName?: string;
}

/** A flag that the adapter has added. */
interface AddedFlag extends CommanderOption {
  readonly field: Option;
}

/** Where among a command's words the added flags are looked for. */
export interface Reach {
  /** `leading` ends at the first word that is no option, since the rest may be a subcommand's. */
  readonly extent: 'none' | 'leading' | 'all';
  /** `--save-defaults` needs `--no-NAME` to remove a value, even where the word would be passed on. */
  readonly isSaving: boolean;
}

export function isAdded(option: CommanderOption): option is AddedFlag {
  return 'field' in option;
}

/** Tokenizes with no effects. `lacksValue` says that the last option has none. */
export function tokenizeQuietly(
  adopted: AdoptedCommand,
  words: readonly string[],
  reach: Reach,
): Tokens & { uses: Use[]; lacksValue: boolean } {
  const { command } = adopted;
  const uses: Use[] = [];
  let lacksValue = false;
  // The tokenizer of a subclass may have effects.
  const tokenize = (): Tokens => basePrototypeOf(command).parseOptions.call(command, [...words]);
  const tokens = patched(command, { optionMissingArgument: () => (lacksValue = true) }, () =>
    withAddedFlags(adopted, reach, (use) => uses.push(use), tokenize),
  );
  return { ...tokens, uses, lacksValue };
}

/**
 * The tokenizer acts only by emitting events, and `onUse` decides what comes of them. The command
 * itself is changed for that, since a subclass's `#private` fields would be missing from a proxy.
 */
export function withAddedFlags(
  adopted: AdoptedCommand,
  reach: Reach,
  onUse: (use: Use) => void,
  tokenize: () => Tokens,
): Tokens {
  const { command } = adopted;
  const plain = {
    _findOption: command._findOption.bind(command),
    emit: command.emit.bind(command),
    _passThroughOptions: command._passThroughOptions,
  };
  let isLeading = true;
  let latest: Match | undefined;

  const match = (flag: string): Match | undefined => {
    const own = plain._findOption(flag);
    if (own) return { option: own };
    const added = reach.extent === 'none' ? undefined : addedFlagOf(adopted, flag, reach);
    const goesFurther =
      reach.extent === 'all' && (!passesOn(command) || added?.field.owner === 'suite');
    if (added && (isLeading || goesFurther)) return { option: added };
    return matchFormerName(adopted, flag, match);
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

/** A former name works wherever the present one does. */
function matchFormerName(
  { model }: AdoptedCommand,
  flag: string,
  match: (flag: string) => Match | undefined,
): Match | undefined {
  const renamed = (name: string): Option | undefined =>
    model.options.find(({ details }) => details.formerly?.some((old) => flagOf(old) === name));
  const field = renamed(flag);
  const negated = flag.startsWith('--no-') ? renamed(flag.replace('no-', '')) : undefined;
  const present = field ? field.label : negated && `--no-${negated.name}`;
  const found = present && present !== flag ? match(present) : undefined;
  return found && { ...found, formerName: flag };
}

function addedFlagOf(adopted: AdoptedCommand, flag: string, reach: Reach): AddedFlag | undefined {
  const { command, model, added } = adopted;
  const isNegation = flag.startsWith('--no-');
  const known = added().find((option) => typedFlagsOf(option).includes(flag));
  if (known) return addedFlag(known, flag, isNegation && known.negatable);
  if (passesOn(command) && !reach.isSaving) return undefined;

  // The opposite of a `--no-check` that stands alone is `--check`, or by the usual rule `--no-no-check`.
  const opposite = isNegation ? flag.replace('no-', '') : flag.replace(/^--/, '--no-');
  const field = model.options.find(
    (option) => !option.details.request && typedFlagsOf(option).includes(opposite),
  );
  const turnsOn = opposite === `--no-${field?.name}`;
  if (!field || (turnsOn ? takesValue(field) : !isNegation)) return undefined;
  // The words may still go on to a default command, which has this flag itself.
  const isTaken = treeOf(command).some((next) => hasFlag(next, flag));
  return isTaken ? undefined : addedFlag(field, flag, !turnsOn);
}

function addedFlag(field: Option, flag: string, negate: boolean): AddedFlag {
  const hasValue = takesValue(field) && !negate;
  const placeholder = (field.details.placeholder ?? 'value').toLowerCase();
  return {
    ...{ field, negate, long: flag, flags: hasValue ? `${flag} <${placeholder}>` : flag },
    required: hasValue && (field.fewest > 0 || field.shape === 'map'),
    optional: hasValue,
    variadic: hasValue && field.most > 1,
    name: () => (negate ? `no-${field.name}` : field.name),
    attributeName: () => field.key,
  };
}
