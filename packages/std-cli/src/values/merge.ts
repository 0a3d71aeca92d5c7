// Folds layers of assignments, weakest first, into one setting for each field.

import { DEFAULT, type Origin } from '../messages/wording.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import { fieldsNamed, fieldsOf, hasUnit, valueSpecOf } from '../model/model.js';
import type { Command, Field, Option, Scalar } from '../model/model.js';
import { quantityOf } from '../model/units.js';

/** A single value, an item of a list, a pair of a map or a step of a count. */
export interface Entry {
  readonly value: Scalar;
  readonly key?: string | undefined;
  readonly origin: Origin;
  readonly fault?: string | undefined;
  /** The value is the name of a file that holds the secret: it came from `--NAME-file`. */
  readonly isFile?: boolean | undefined;
  readonly formerName?: string | undefined;
  /** Where a relative path starts, if not in the working directory. */
  readonly folder?: string | undefined;
}

export interface Setting {
  readonly field: Field;
  /** Empty when nothing set the field and it has no default. */
  entries: Entry[];
  /** The index of the strongest layer that set it; -1 if none did. */
  layer: number;
}

export type Settings = ReadonlyMap<Field, Setting>;

const MOST_ORIGINS = 5;

export function merge(command: Command, layers: readonly Layer[]): Settings {
  const settings = new Map<Field, Setting>();
  const bySpec = new Map<string, Setting>();
  const fields = fieldsOf(command);
  for (const field of fields) {
    if (field.details.fileOf) continue;
    const setting = { field, entries: [], layer: -1 };
    settings.set(field, setting);
    bySpec.set(field.spec, setting);
  }

  layers.forEach(({ assignments, folder }, layer) => {
    for (const assignment of assignments) {
      const { details } = assignment.field;
      const setting = details.request ? undefined : bySpec.get(valueSpecOf(assignment.field));
      if (!setting) continue;
      const asPath = details.type === 'path' && { folder, isFile: details.fileOf !== undefined };
      apply(setting, asPath ? { ...asPath, ...assignment } : assignment, layer);
    }
  });
  if (command.oneOf ?? fields.some(({ details }) => details.conflicts)) {
    dropOverridden(command, settings);
  }

  for (const setting of settings.values()) {
    const { field, entries } = setting;
    if (entries.length === 0) Object.assign(setting, { entries: defaultEntries(field), layer: -1 });
    else if (field.shape === 'map') {
      setting.entries = [...new Map(entries.map((e) => [e.key ?? e, e])).values()];
    }
  }
  return settings;
}

export function settingValue({ field, entries }: Setting): unknown {
  // Unlike assignment, fromEntries keeps a key such as __proto__ as data.
  if (field.shape === 'map') {
    return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  }
  if (field.shape === 'list') return entries.map(({ value }) => value);
  return entries.length > 1
    ? entries.reduce((sum, { value }) => sum + +value, 0)
    : entries[0]?.value;
}

/** As the author gets it: a duration or a size has become a number. */
export function resultValueOf(setting: Setting): unknown {
  const { field, entries } = setting;
  if (!hasUnit(field)) return settingValue(setting);
  const numbers = entries.map((entry) => ({
    ...entry,
    value: quantityOf(field, String(entry.value)) ?? NaN,
  }));
  return settingValue({ ...setting, entries: numbers });
}

export function originsOf({ entries }: Setting): Origin {
  const origins = [...new Set(entries.map(({ origin }) => origin))];
  if (origins.length > MOST_ORIGINS) {
    origins.splice(MOST_ORIGINS - 1, origins.length - MOST_ORIGINS, '...');
  }
  return origins.join(', ');
}

export function settingSecrets({ field, entries }: Setting): string[] {
  return field.details.secret ? entries.map(({ value }) => String(value)) : [];
}

/** Whether it has a value, other than a false flag or a count of 0. */
export function isOn(setting: Setting): boolean {
  const { field, entries } = setting;
  return (
    entries.length > 0 &&
    (offValue(field) === undefined || settingValue(setting) !== offValue(field))
  );
}

/** Whether the user, and not a default, turned it on. */
export function isGiven(setting: Setting): boolean {
  return setting.layer >= 0 && isOn(setting);
}

export function settingsNamed(
  names: string | readonly string[] | undefined,
  command: Command,
  settings: Settings,
): Setting[] {
  return fieldsNamed(command, names).flatMap((field) => (field && settings.get(field)) ?? []);
}

/** Those that cannot be given with it: by its own `conflicts`, or by a group of `oneOf`. */
export function rivalsOf(setting: Setting, command: Command, settings: Settings): Setting[] {
  const groups = (command.oneOf ?? []).map((group) => settingsNamed(group, command, settings));
  return [
    ...settingsNamed(setting.field.details.conflicts, command, settings),
    ...groups.filter((group) => group.includes(setting)).flat(),
  ].filter((other) => other !== setting);
}

function apply(setting: Setting, assignment: Assignment, layer: number): void {
  if (setting.field.details.merge === 'replace' && setting.layer < layer) setting.entries = [];
  setting.layer = layer;
  if (assignment.action === 'reset') {
    const value = offValue(setting.field);
    setting.entries = value === undefined ? [] : [{ value, origin: assignment.origin }];
  } else if (assignment.action === 'set' && setting.field.shape === 'single') {
    setting.entries = [assignment];
  } else {
    setting.entries.push(assignment);
  }
}

function offValue(field: Field): Scalar | undefined {
  if (field.type === 'flag' || (field as Option).negatable) return false;
  return field.type === 'count' || (field as Option).bare === 'increment' ? 0 : undefined;
}

/** Of two conflicting options the stronger layer's stays. Two from one layer are left to be reported. */
function dropOverridden(command: Command, settings: Settings): void {
  const rivals = [...settings.values()].flatMap((setting) =>
    rivalsOf(setting, command, settings).map((other) =>
      setting.layer > other.layer ? ([setting, other] as const) : ([other, setting] as const),
    ),
  );
  // Strongest first, so that an option which is itself overridden overrides nothing.
  for (const [stronger, weaker] of rivals.sort(([a], [b]) => b.layer - a.layer)) {
    if (stronger.layer > weaker.layer && isGiven(stronger) && isGiven(weaker)) weaker.entries = [];
  }
}

function defaultEntries({ shape, details }: Field): Entry[] {
  if (details.default === undefined) return [];
  if (shape === 'single') return [{ value: details.default as Scalar, origin: DEFAULT }];
  return Object.entries(details.default as Record<string, Scalar>).map(([key, value]) => ({
    value,
    key: shape === 'map' ? key : undefined,
    origin: DEFAULT,
  }));
}
