// Decides what a part of a file should say, from what was typed and what the files say now.

import { COMMAND_LINE } from '../../messages/wording.js';
import { valueSpecOf, type Command, type Option } from '../../model/model.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { isOn, merge, settingValue } from '../../values/merge.js';
import type { OptionChange } from './edit.js';
import { accumulates, entriesOf, resetsIn, settingOf } from './values.js';

interface Situation {
  readonly command: Command;
  /** What the part says now. */
  readonly before: readonly Assignment[];
  /** The layers of the files, up to and with that part. */
  readonly layers: () => readonly Layer[];
}

export function plannedChange(
  typed: OptionChange,
  { command, before, layers }: Situation,
): OptionChange {
  const { option, entries } = typed;
  const own = before.filter(({ field }) => valueSpecOf(field) === valueSpecOf(option));
  const hadReset = resetsIn(option, own);

  if (entries.length === 0) {
    // Removing a value goes back to the weaker layers'. With none to remove, those are what is meant.
    const isNeeded = own.length === 0 && canTakeBack(option, command, layers());
    const resets = option.details.rc !== false && (option.negatable || hadReset || isNeeded);
    return { option, resets, entries };
  }
  if (typed.resets || !accumulates(option)) return typed;
  if (option.shape !== 'map') return { option, resets: hadReset, entries };

  const keys = new Set(entries.map(({ key }) => key));
  const old = entriesOf(option, merge(command, [{ assignments: own }]));
  return { option, resets: hadReset, entries, kept: old.filter(({ key }) => !keys.has(key)) };
}

/** A secret and its `--NAME-file` take each other's place, so a change to one removes the other. */
export function displacedBy({ option }: OptionChange, { options }: Command): OptionChange[] {
  return options
    .filter((other) => other !== option && valueSpecOf(other) === valueSpecOf(option))
    .map((other) => ({ option: other, resets: false, entries: [] }));
}

/** Whether a `--no-NAME` behind these layers would change the value. */
export function canTakeBack(option: Option, command: Command, layers: readonly Layer[]): boolean {
  const reset: Layer = { assignments: [{ action: 'reset', field: option, origin: COMMAND_LINE }] };
  const now = settingOf(option, merge(command, layers));
  const then = settingOf(option, merge(command, [...layers, reset]));
  return isOn(now) && JSON.stringify(settingValue(now)) !== JSON.stringify(settingValue(then));
}
