// Finds the added option, or the former name, that a flag stands for where commander knows none.

import { flagOf, takesValue, type Option } from '../../model/model.js';
import { hasFlag, passesOn, treeOf } from '../internals/inspect.js';
import { typedFlagsOf } from '../model/fields.js';
import type { AdoptedCommand } from '../model/program.js';
import type { AddedFlag, Match, Matcher } from './tokenizer.js';
import type { Extent } from './walk.js';

interface Reach {
  readonly extent: Extent;
  /** `--save-defaults` needs `--no-NAME` to remove a value, even where the word would be passed on. */
  readonly isSaving: boolean;
}

export function matcherFor(adopted: AdoptedCommand, reach: Reach): Matcher {
  return (flag, isLeading, match) => {
    const added = reach.extent === 'none' ? undefined : addedFlagOf(adopted, flag, reach);
    const goesFurther =
      reach.extent === 'all' && (!passesOn(adopted.command) || added?.field.owner === 'suite');
    if (added && (isLeading || goesFurther)) return { option: added };
    return matchFormerName(adopted, flag, match);
  };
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
  if (!isNegation || (passesOn(command) && !reach.isSaving)) return undefined;

  const positive = flag.replace('no-', '');
  const field = model.options.find(
    (option) => !option.details.request && typedFlagsOf(option).includes(positive),
  );
  // The words may still go on to a default command, which has this flag itself.
  const isTaken = treeOf(command).some((next) => hasFlag(next, flag));
  return field && !isTaken ? addedFlag(field, flag, true) : undefined;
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
