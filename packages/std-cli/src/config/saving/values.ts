// What some assignments, typed or from one part of a file, give one option.

import { takesValue, valueSpecOf, type Field, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { settingValue, type Setting, type Settings } from '../../values/merge.js';
import type { SavedEntry } from './edit.js';

export function assignmentsTo<Kind extends Assignment>(field: Field, all: readonly Kind[]): Kind[] {
  return all.filter((assignment) => assignment.field.spec === field.spec);
}

export function settingOf(field: Field, settings: Settings): Setting {
  return [...settings.values()].find((next) => next.field.spec === valueSpecOf(field)) as Setting;
}

/** Without a default, and without the false or the 0 that a reset leaves. */
export function entriesOf(option: Option, settings: Settings): SavedEntry[] {
  const setting = settingOf(option, settings);
  const isFile = option.details.fileOf !== undefined;
  const entries = setting.entries.filter(
    (entry) => entry.value !== false && Boolean(entry.isFile) === isFile,
  );
  if (setting.layer < 0 || entries.length === 0) return [];
  if (setting.field.shape !== 'single') return entries.map(({ key, value }) => ({ key, value }));
  const value = settingValue(setting) as SavedEntry['value'];
  return value === 0 && !takesValue(option) ? [] : [{ value }];
}

/** `--no-NAME`, or a mapping's `false`. */
export function isReset(assignment: Assignment | undefined): boolean {
  return assignment?.action === 'reset' || assignment?.value === false;
}

/** Whether they take back what weaker layers gave, with a reset that a later value does not make needless. */
export function resetsIn(option: Option, assignments: readonly Assignment[]): boolean {
  return accumulates(option) ? assignments.some(isReset) : isReset(assignments.at(-1));
}

/** Whether a value adds to those of weaker layers. */
export function accumulates({ shape, type, details }: Option): boolean {
  return (shape !== 'single' || type === 'count') && details.merge !== 'replace';
}
