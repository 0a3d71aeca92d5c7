// Tells which values of an option are secret: its own, or another's that it took for its value.

import { UsageError } from '../../messages/errors.js';
import { MASK } from '../../messages/wording.js';
import type { Command, Option } from '../../model/model.js';
import { namesOf } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import { pendingOf } from '../../parse/word.js';
import { linesOf, savedEntryText } from '../option-lines/write.js';
import type { OptionChange, SavedEntry } from './edit.js';

export function maskedLinesOf(change: OptionChange, command: Command): string[] {
  return linesOf(change, holdsSecret(change.option, change.entries, command) ? MASK : undefined);
}

/** With an empty `$NAME`, `--name $NAME --token=X` makes `--token=X` the name. */
export function holdsSecret(
  option: Option,
  entries: readonly SavedEntry[],
  { options, dialect }: Command,
): boolean {
  if (option.details.secret) return entries.length > 0;
  if (option.type !== 'string') return false;
  const pending = pendingOf(entries.map(savedEntryText));
  const names = namesOf(options, dialect);
  while (pending.length > 0) {
    try {
      for (const token of scan(pending, names)) {
        const assignment = token.kind === 'assignment' ? token.assignment : undefined;
        if (assignment?.action === 'set' && assignment.field.details.secret) return true;
      }
    } catch (error) {
      // These words were never meant to be options, and the rest of them may still hold one.
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return false;
}
