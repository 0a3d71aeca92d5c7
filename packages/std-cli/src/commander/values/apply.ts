// Hands values to a commander program: its own options' through their parsers, the added options' as they are.

import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, COMMAND_LINE, userMistake } from '../../messages/wording.js';
import type { Field, Option } from '../../model/model.js';
import { valueOf, type Entry, type Setting } from '../../values/merge.js';
import { optionsNamed } from '../model/fields.js';
import { takesText } from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import { patched } from '../internals/patch.js';

const MOST_COUNTED = 1000;

/** Before commander 13, a second parse starts from the values of the first. */
const undoSteps = new WeakMap<CommanderCommand, (() => void)[]>();

export function undoValues(command: CommanderCommand): void {
  for (const undo of undoSteps.get(command)?.reverse() ?? []) undo();
  undoSteps.delete(command);
}

export function valuesOf(command: CommanderCommand): Record<string, unknown> {
  return command._storeOptionsAsProperties ? (command as never) : command._optionValues;
}

export function applyValue(command: CommanderCommand, setting: Setting, value: unknown): void {
  const { key } = setting.field;
  change(command, key, sourceOf(setting), () => (valuesOf(command)[key] = value));
}

export function applySetting(command: CommanderCommand, field: Field, setting: Setting): void {
  const { key, name } = field;
  const options = optionsNamed(command, name);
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
  const text = option.required || value !== '' ? String(value) : null;
  try {
    patched(command, handlers, () =>
      command.emit(`option:${option.name()}`, takesText(option) ? text : undefined),
    );
  } catch (error) {
    if (error instanceof UsageError || String(codeOf(error)).startsWith('commander.')) throw error;
    refuse(`option '${option.flags}' is invalid: ${causeOf(error)}`);
  }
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
  if (layer < 0) return 'default';
  return origin === COMMAND_LINE ? 'cli' : origin?.startsWith('$') ? 'env' : 'config';
}

function change(command: CommanderCommand, key: string, source: string, set: () => void): void {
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
