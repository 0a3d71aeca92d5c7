// Checks the settings against each other, and turns them into the object that the author gets.

import { UsageError } from '../messages/errors.js';
import { COMMAND_LINE, deprecation, either, located, userMistake } from '../messages/wording.js';
import { servesWork, type Command } from '../model/model.js';
import { checkLimits } from './constraints.js';
import {
  isGiven,
  isOn,
  originsOf,
  rivalsOf,
  settingsNamed,
  type Setting,
  type Settings,
} from './merge.js';
import { validated } from './validation.js';

export function resultOf(
  command: Command,
  settings: Settings,
  cwd: string,
  warn: (message: string) => void,
): Record<string, unknown> {
  const pairs: [string, unknown][] = [];
  for (const setting of settings.values()) {
    const { field, entries } = setting;
    const { conflicts, requires, deprecated, required } = field.details;
    if ((conflicts ?? command.oneOf) && isGiven(setting)) {
      checkConflicts(setting, command, settings);
    }
    if (requires && isGiven(setting)) checkRequirements(setting, command, settings);
    if (deprecated && setting.layer >= 0) {
      warn(located(originsOf(setting), `${field.label} is ${deprecation(deprecated)}`));
    }

    const isArgument = command.arguments?.includes(field) ?? false;
    if (entries.length > 0) checkLimits(setting, cwd);
    else if (required) throw missing(setting, isArgument);

    // A list of arguments is always there, and so is a list or map whose default is empty.
    const isPresent =
      entries.length > 0 || field.details.default || (isArgument && field.shape === 'list');
    if (isPresent && !servesWork(field)) pairs.push([field.key, validated(setting)]);
  }
  for (const group of command.oneOf ?? []) checkOneIsGiven(group, command, settings);
  return Object.fromEntries(pairs);
}

export function chosenFields(settings: Settings): string[] | undefined {
  const setting = [...settings.values()].find(({ field }) => field.details.role === 'fields');
  const names = new Set(setting?.entries.map(({ value }) => String(value)));
  return names.size > 0 ? [...names] : undefined;
}

/** The checks for values that are not yet all there: nothing counts as missing. */
export function checkGiven(command: Command, settings: Settings, cwd: string): void {
  for (const setting of settings.values()) {
    if (!isGiven(setting)) continue;
    checkConflicts(setting, command, settings);
    // What a secret's file holds is not read until it is used.
    if (setting.entries.some(({ isFile }) => isFile)) continue;
    checkLimits(setting, cwd);
    validated(setting);
  }
}

export function checkConflicts(setting: Setting, command: Command, settings: Settings): void {
  const { label } = setting.field;
  const rival = rivalsOf(setting, command, settings).find(isGiven);
  if (rival) {
    const origin = originsOf(rival);
    const where = origin === COMMAND_LINE || origin === originsOf(setting) ? '' : ` (${origin})`;
    throw userMistake(
      originsOf(setting),
      `${label} cannot be used with ${rival.field.label}${where}`,
    );
  }
}

function checkRequirements(setting: Setting, command: Command, settings: Settings): void {
  const { label, details } = setting.field;
  const lacking = settingsNamed(details.requires, command, settings).find((other) => !isOn(other));
  if (lacking) throw userMistake(originsOf(setting), `${label} needs ${lacking.field.label} too`);
}

export function checkOneIsGiven(
  group: readonly string[],
  command: Command,
  settings: Settings,
): void {
  const members = settingsNamed(group, command, settings);
  if (members.length < group.length || members.some(isGiven)) return;
  const labels = members.map(({ field }) => field.label);
  throw new UsageError(`missing required option: give one of ${either(labels)}`);
}

export function missing({ field }: Setting, isArgument: boolean): UsageError {
  const { env } = field.details;
  const what = isArgument ? 'argument' : 'required option';
  return new UsageError(`missing ${what} ${field.label}${env ? ` (or set ${env})` : ''}`);
}
