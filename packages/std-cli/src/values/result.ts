// Checks the settings against each other, and turns them into the object that the author gets.

import { UsageError } from '../messages/errors.js';
import { COMMAND_LINE, deprecation, located, userMistake } from '../messages/wording.js';
import type { Command } from '../model/model.js';
import { checkLimits } from './constraints.js';
import {
  isGiven,
  isOn,
  originsOf,
  relatedTo,
  valueOf,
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
    const { conflicts, requires, deprecated, required, validate } = field.details;
    if (conflicts && isGiven(setting)) checkConflicts(setting, command, settings);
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
    if (isPresent) pairs.push([field.key, validate ? validated(setting) : valueOf(setting)]);
  }
  return Object.fromEntries(pairs);
}

/** The checks for values that are not yet all there: nothing counts as missing. */
export function checkGiven(command: Command, settings: Settings, cwd: string): void {
  for (const setting of settings.values()) {
    if (!isGiven(setting)) continue;
    checkConflicts(setting, command, settings);
    checkLimits(setting, cwd);
    validated(setting);
  }
}

function checkConflicts(setting: Setting, command: Command, settings: Settings): void {
  const { label } = setting.field;
  const rival = relatedTo(setting, 'conflicts', command, settings).find(isGiven);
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
  const { label } = setting.field;
  const lacking = relatedTo(setting, 'requires', command, settings).find((other) => !isOn(other));
  if (lacking) throw userMistake(originsOf(setting), `${label} needs ${lacking.field.label} too`);
}

function missing({ field }: Setting, isArgument: boolean): UsageError {
  const { env } = field.details;
  const what = isArgument ? 'argument' : 'required option';
  return new UsageError(`missing ${what} ${field.label}${env ? ` (or set ${env})` : ''}`);
}
