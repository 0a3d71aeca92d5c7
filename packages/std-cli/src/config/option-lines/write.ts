// Writes an option's value as option lines.

import { flagOf, takesValue, valuesNeeded, type Option } from '../../model/model.js';
import type { OptionChange, SavedEntry } from '../saving/edit.js';
import { spell } from './quote.js';

/** A line for each use of the option. `mask` stands for each value. */
export function linesOf({ option, resets, entries, kept }: OptionChange, mask?: string): string[] {
  // Among a map's kept pairs, the reset is kept too.
  const reset = resets && !kept ? [`--no-${savedNameOf(option)}`] : [];
  return entries.length > 0 ? [...reset, ...valueLinesOf(option, entries, mask)] : reset;
}

/** Another option may have taken the name that its label has. */
export function savedNameOf({ name, names }: Option): string {
  return names.includes(name) ? name : String(names[0]);
}

function valueLinesOf(option: Option, entries: readonly SavedEntry[], mask?: string): string[] {
  const name = savedNameOf(option);
  const flag = flagOf(name);
  if (!takesValue(option)) return [Array(Number(entries[0]?.value)).fill(flag).join(' ')];
  // For a commander program's `[value]`, `true` is no value at all, and release 0.2 wrote it as "".
  if (option.bare === true) {
    return entries.map(({ value }) =>
      value === true ? flag : `--${name}=${mask ?? (value === '' ? "''" : spell(String(value)))}`,
    );
  }
  return groupsOf(entries.map(savedEntryText), option).map((texts) => {
    const values = texts.map((text) => mask ?? spell(text)).join(' ');
    const isAttached = valuesNeeded(option) === 0 || (texts.length === 1 && /^-/.test(values));
    return isAttached ? `--${name}=${values}` : `${flag} ${values}`;
  });
}

export function savedEntryText({ key, value }: SavedEntry): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return key === undefined ? text : `${key}=${text}`;
}

/** For `{2,3}`: uses of two or three, in which no third value would be taken for an option. */
function groupsOf(texts: readonly string[], { fewest, most, type, shape }: Option): string[][] {
  const least = Math.max(fewest, 1);
  const mayFollow = (text = ''): boolean =>
    (type !== 'string' && shape !== 'map') || !/^[-+]./s.test(text);
  /** For each number of values that whole uses can give, where the last of those uses starts. */
  const starts = new Map([[0, 0]]);
  for (const start of starts.keys()) {
    for (let end = start + least; end <= texts.length; end++) {
      if (!starts.has(end)) starts.set(end, start);
      if (end - start >= Math.min(most, 2 * least - 1) || !mayFollow(texts[end])) break;
    }
  }
  const groups: string[][] = [];
  for (let end = texts.length; end > 0; end = starts.get(end) ?? 0) {
    groups.push(texts.slice(starts.get(end) ?? 0, end));
  }
  return groups.reverse();
}
