// Hands values to a commander program: its own options' through their parsers, the added options' as they are.

import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, COMMAND_LINE, userMistake } from '../../messages/wording.js';
import { hasUnit, type Command, type Field, type Option } from '../../model/model.js';
import { quantityOf } from '../../model/units.js';
import { valueOf, type Entry, type Setting } from '../../values/merge.js';
import { takesText, valuesOf } from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import { patched } from '../internals/patch.js';
import { optionsByName } from '../model/fields.js';

const MOST_COUNTED = 1000;

/** Before commander 13, a second parse starts from the values of the first. */
const undoSteps = new WeakMap<CommanderCommand, (() => void)[]>();

export function undoValues(command: CommanderCommand): void {
  for (const undo of undoSteps.get(command)?.reverse() ?? []) undo();
  undoSteps.delete(command);
}

export function applyValue(command: CommanderCommand, setting: Setting, value: unknown): void {
  const { key } = setting.field;
  change(command, key, sourceOf(setting), () => (valuesOf(command)[key] = value));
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
    change(
      command,
      key,
      command._optionValueSources?.[key],
      () => (valuesOf(command)[key] = value),
    );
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

/** Uses the option as the tokenizer would. A parser's complaint gets the value's origin. */
export function emit(command: CommanderCommand, option: CommanderOption, entry: Entry): void {
  const { value, origin } = entry;
  const refuse = (message: string): never => {
    throw userMistake(origin, message.replace(/^error: /, ''));
  };
  const handlers = command.error
    ? { error: refuse }
    : { _displayError: (_status: number, _code: string, message: string) => refuse(message) };
  // The events carry null for an optional value that is left out.
  const text = isBare(entry) ? (option.required ? '' : null) : String(value);
  try {
    patched(command, handlers, () =>
      command.emit(`option:${option.name()}`, takesText(option) ? text : undefined),
    );
  } catch (error) {
    if (error instanceof UsageError || String(codeOf(error)).startsWith('commander.')) throw error;
    refuse(`option '${option.flags}' is invalid: ${causeOf(error)}`);
  }
}

/** Whether it stands for a use without a value, which a suite's option of the same name gives as ''. */
function isBare(entry: Entry): boolean {
  const { value, field } = entry as Entry & { field?: Option };
  return value === true || (value === '' && field !== undefined && field.bare !== true);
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
  const length = Math.min(Number(valueOf(setting)), MOST_COUNTED);
  return Array.from({ length }, () => ({ value: true, origin }));
}

function mentions(key: string): (option: CommanderOption) => boolean {
  return (option) => {
    const { implied, conflictsWith = [] } = option;
    const isRelated = implied !== undefined || conflictsWith.length > 0;
    return option.attributeName() === key ? isRelated : conflictsWith.includes(key);
  };
}

/** What `getOptionValueSource` says of it. */
function sourceOf({ entries, layer }: Setting): string {
  const origin = entries.at(-1)?.origin;
  if (layer < 0 || origin === undefined) return 'default';
  return origin === COMMAND_LINE ? 'cli' : origin.startsWith('$') ? 'env' : 'config';
}

function change(
  command: CommanderCommand,
  key: string,
  source: string | undefined,
  set: () => void,
): void {
  const sources = (): Record<string, unknown> => command._optionValueSources ?? {};
  const [hadValue, value, before] = [
    key in valuesOf(command),
    valuesOf(command)[key],
    sources()[key],
  ];
  set();
  sources()[key] = source;

  const ours = valuesOf(command)[key];
  const undo = (): void => {
    if (valuesOf(command)[key] !== ours) return;
    if (hadValue) valuesOf(command)[key] = value;
    else delete valuesOf(command)[key];
    sources()[key] = before;
  };
  undoSteps.set(command, [...(undoSteps.get(command) ?? []), undo]);
}
