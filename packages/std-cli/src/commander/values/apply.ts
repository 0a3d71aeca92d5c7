// Hands values to a commander program: its own options' through their parsers, the added options' as they are.

import { UsageError } from '../../messages/errors.js';
import { COMMAND_LINE } from '../../messages/wording.js';
import { hasUnit, type Command, type Field, type Option } from '../../model/model.js';
import { quantityOf } from '../../model/units.js';
import { settingValue, type Entry, type Setting } from '../../values/merge.js';
import { hasRelations, takesText, valuesOf } from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import { optionsByName } from '../model/fields.js';
import { change, emit, setValue } from './change.js';

const MOST_COUNTED = 1000;

export function applyValue(command: CommanderCommand, setting: Setting, value: unknown): void {
  setValue(command, setting.field.key, sourceOf(setting), value);
}

/** Turns the text of a duration or a size into its number, wherever commander has it from. */
export function convertUnits(command: CommanderCommand, { options }: Command): void {
  for (const field of options) {
    const { owner, key } = field;
    const given = owner === 'tool' && hasUnit(field) ? valuesOf(command)[key] : undefined;
    if (given === undefined) continue;
    const convert = (item: unknown): unknown =>
      typeof item === 'string' ? (quantityOf(field, item) ?? item) : item;
    const value = Array.isArray(given) ? given.map(convert) : convert(given);
    setValue(command, key, command._optionValueSources?.[key], value);
  }
}

export function applySetting(command: CommanderCommand, field: Field, setting: Setting): void {
  const { key, name } = field;
  const options = optionsByName(command).get(name) ?? [];
  // commander takes any value but a default for a use of the option, even a false one.
  const isInert = !lastOptionOf(options, setting) && command.options.some(mentions(key));
  change(command, key, isInert ? 'default' : sourceOf(setting), () => {
    for (const entry of usesOf(setting)) {
      const option = optionFor(options, entry);
      try {
        if (option) emit(command, option, entry);
        else valuesOf(command)[key] = entry.value;
      } catch (error) {
        if (!(error instanceof UsageError && isForAnother(entry, field))) throw error;
      }
    }
  });
}

/** The option that would have been typed last. */
export function lastOptionOf(
  options: readonly CommanderOption[],
  setting: Setting,
): CommanderOption | undefined {
  const last = usesOf(setting).at(-1);
  return last && optionFor(options, last);
}

function optionFor(
  options: readonly CommanderOption[],
  { value }: Entry,
): CommanderOption | undefined {
  const isOff = value === false || (value === 0 && !options.some(takesText));
  return options.find(({ negate }) => Boolean(negate) === isOff);
}

/** A value for a command's option goes to its namesakes above and below too, if they will have it. */
function isForAnother(entry: Entry, field: Field): boolean {
  const meant = (entry as { field?: Option }).field;
  return meant?.owner === 'tool' && meant.details !== field.details;
}

/** An entry for each time that the option would have been typed. */
function usesOf(setting: Setting): readonly Entry[] {
  const { field, entries } = setting;
  if (field.type !== 'count') return entries;
  const origin = entries.at(-1)?.origin ?? '';
  const length = Math.min(Number(settingValue(setting)), MOST_COUNTED);
  return Array.from({ length }, () => ({ value: true, origin }));
}

function mentions(key: string): (option: CommanderOption) => boolean {
  return (option) =>
    option.attributeName() === key
      ? hasRelations(option)
      : (option.conflictsWith ?? []).includes(key);
}

/** What `getOptionValueSource` says of it. */
function sourceOf({ entries, layer }: Setting): string {
  const origin = entries.at(-1)?.origin;
  if (layer < 0 || origin === undefined) return 'default';
  return origin === COMMAND_LINE ? 'cli' : origin.startsWith('$') ? 'env' : 'config';
}
