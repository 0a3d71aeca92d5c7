// Finds the values that a change takes out of a file, and writes them as option lines.

import { MASK } from '../../messages/wording.js';
import { flagOf, takesValue, type Command, type Option } from '../../model/model.js';
import type { LineAssignment } from '../option-lines/read.js';
import { savedNameOf, savedEntryText } from '../option-lines/write.js';
import { isRemoval, type OptionChange, type SavedEntry } from './edit.js';
import { maskedLinesOf } from './secrets.js';
import { assignmentsTo, isReset } from './values.js';

export function removedBy(
  change: OptionChange,
  before: readonly LineAssignment[],
  command: Command,
): string[] {
  const { option, entries, kept = [] } = change;
  const linesFor = (gone: readonly SavedEntry[], resets = false): string[] =>
    maskedLinesOf({ option, resets, entries: gone }, command);
  const own = assignmentsTo(option, before);
  const old = own.filter((next) => next.action !== 'reset').filter((next) => !isReset(next));
  if (old.length === 0) return linesFor([], own.length > 0 && isRemoval(change));

  if (!takesValue(option) || option.bare === 'increment') {
    let total = 0;
    for (const { action, value } of old) total = (action === 'add' ? total : 0) + Number(value);
    return total === Number(entries[0]?.value) ? [] : linesFor([{ value: total }]);
  }

  const keptKeys = new Set(kept.map(({ key }) => key));
  const savedAgain = new Set(entries.map(savedEntryText));
  const given = old.filter((next) => next.action === 'set');
  // Of a map's pairs with one key, only the last counted.
  const counted = new Map(given.map((next) => [next.key ?? next, next])).values();
  const replaced = [...counted].filter(({ key }) => !keptKeys.has(key));
  const literal = replaced.filter((next) => !next.written && !savedAgain.has(savedEntryText(next)));
  const variables = new Set(replaced.flatMap(({ written }) => written ?? []));
  return [...linesFor(literal), ...[...variables].map((written) => asWritten(option, written))];
}

/** What is lost is the variable's name, and its value is none of the file's to show. */
function asWritten(option: Option, written: string): string {
  const mayHoldSecret = option.details.secret && !/^\$\{?\w+\}?$/.test(written);
  return `${flagOf(savedNameOf(option))} ${mayHoldSecret ? MASK : written}`;
}
