// The checks on the program's own options that commander cannot make.

import type { Context } from '../../config/context.js';
import { COMMAND_LINE, located } from '../../messages/wording.js';
import { hasUnit, type Command, type Option } from '../../model/model.js';
import { checkLimits } from '../../values/constraints.js';
import { isGiven, settingsNamed, type Settings } from '../../values/merge.js';
import { checkConflicts, checkOneIsGiven } from '../../values/result.js';

export function checkOneOf(command: Command, settings: Settings): void {
  for (const group of command.oneOf ?? []) {
    for (const member of settingsNamed(group, command, settings).filter(isGiven)) {
      checkConflicts(member, command, settings);
    }
    checkOneIsGiven(group, command, settings);
  }
}

export function checkUnits(settings: Settings, { cwd }: Context): void {
  for (const setting of settings.values()) {
    const isOwn = (setting.field as Option).owner === 'tool';
    if (isOwn && hasUnit(setting.field) && setting.layer >= 0) checkLimits(setting, cwd);
  }
}

/**
 * Release 0.2 read empty text in a file as a use without a value, and saved such a use as `""`.
 * It never wrote `''`, so that is how a file says that it means empty text.
 */
export function warnOfEmptyText(settings: Settings, { texts, warn }: Context): void {
  for (const { field, entries } of settings.values()) {
    const empty = entries.find(({ value, origin }) => value === '' && origin !== COMMAND_LINE);
    if (!empty || (empty as { field?: Option }).field?.bare !== true) continue;
    const name = field.name.replace(/\W/g, '.?');
    if (texts.some((text) => new RegExp(`${name}(?:=|: +\\[?)''`, 'i').test(text))) continue;
    const advice = `write ${field.label} alone for that, or ${field.label}='' for empty text`;
    warn(
      located(empty.origin, `${field.label} is empty here, which used to mean no value; ${advice}`),
    );
  }
}
