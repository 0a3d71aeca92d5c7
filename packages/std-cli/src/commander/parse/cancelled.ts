// Finds the uses of the program's own options that a later `--no-NAME` or `--NAME-file` cancels.
// commander knows neither flag, so it must not hear of those uses.

import type { Option } from '../../model/model.js';
import type { CommanderOption } from '../internals/types.js';
import { fieldFor } from '../model/fields.js';
import type { DryRun, Step } from './dry-run.js';
import { isAdded, tokenizeQuietly, type Use } from './tokenizer.js';

/** The option of the program's own that this flag negates, if it is such a flag. */
export function negatedBy(option: CommanderOption): Option | undefined {
  return isAdded(option) && option.field.owner === 'tool' ? option.field : undefined;
}

export function cancelledUses({ steps }: DryRun): Set<Use> {
  const cancelling = steps.flatMap(({ uses }) => uses).filter((use) => specCancelledBy(use));
  return new Set(steps.flatMap((step) => cancelling.flatMap((use) => usesBefore(use, step))));
}

function specCancelledBy({ option }: Use): string | undefined {
  const isOneFile = isAdded(option) && option.field.shape === 'single';
  return negatedBy(option)?.spec ?? (isOneFile ? option.field.details.fileOf : undefined);
}

/** It goes by the words, since a command takes its options out before its subcommand sees the rest. */
function usesBefore(cancelling: Use, step: Step): Use[] {
  const flag = cancelling.formerName ?? cancelling.option.long;
  const end = step.words.findLastIndex((word) => word.split('=')[0] === flag);
  const before = tokenizeQuietly(step, step.words.slice(0, Math.max(end, 0)), step.reach);
  const spec = specCancelledBy(cancelling);
  return step.uses
    .slice(0, before.uses.length)
    .filter(({ option }) => !isAdded(option) && fieldFor(step.model, option)?.spec === spec);
}
