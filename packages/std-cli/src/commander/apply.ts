// Hands the values of config files to a commander program, through its own options and parsers.

import type { Command, Option } from 'commander';
import type { EventEmitter } from 'node:events';
import { userMistake } from '../messages/wording.js';
import { valueOf, type Entry, type Setting } from '../values/merge.js';
import { nameOf } from './declaration.js';

const MOST_COUNTED = 1000;

/** `typed` are the options on the command line, which overrule those that they conflict with. */
export function applySetting(command: Command, setting: Setting, typed: readonly Option[]): void {
  const names = (setting.field as { names?: readonly string[] }).names ?? [];
  const pair = command.options.filter((option) => names.includes(nameOf(option)));
  const [first] = pair;
  if (!first || setting.layer < 0 || typed.some((other) => conflict(first, other))) return;

  const key = first.attributeName();
  const positive = pair.find(({ negate }) => !negate);
  for (const entry of usesOf(setting)) {
    const option = entry.value === false ? pair.find(({ negate }) => negate) : positive;
    if (option) emit(command, option, entry);
    else command.setOptionValue(key, entry.value);
  }
  command.setOptionValueWithSource(key, command.getOptionValue(key), 'config');
}

/** An entry for each time that the option would have been typed. */
function usesOf(setting: Setting): readonly Entry[] {
  const { field, entries } = setting;
  if (field.type !== 'count') return entries;
  const origin = entries.at(-1)?.origin ?? '';
  return Array.from({ length: Math.min(Number(valueOf(setting)), MOST_COUNTED) }, () => ({
    value: true,
    origin,
  }));
}

function conflict(a: Option, b: Option): boolean {
  const rivalsOf = (option: Option): string[] =>
    (option as { conflictsWith?: string[] }).conflictsWith ?? [];
  return rivalsOf(a).includes(b.attributeName()) || rivalsOf(b).includes(a.attributeName());
}

function emit(command: Command, option: Option, { value, origin }: Entry): void {
  // commander's events carry null for an optional value that is left out.
  const isBare = typeof value !== 'string' || (option.optional && value === '');
  const bare = option.optional ? null : undefined;
  // A parser's complaint goes through `error`, which knows nothing of the file and line.
  const error = command.error.bind(command);
  command.error = (message) => {
    throw userMistake(origin, message.replace(/^error: /, ''));
  };
  try {
    (command as unknown as EventEmitter).emit(`option:${option.name()}`, isBare ? bare : value);
  } finally {
    command.error = error;
  }
}
