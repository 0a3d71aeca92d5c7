// Turns the options that were typed into changes, once their values have passed the checks.

import { statSync } from 'node:fs';
import { UsageError } from '../../messages/errors.js';
import { causeOf, quote } from '../../messages/wording.js';
import { valueSpecOf, type Option } from '../../model/model.js';
import type { CommandLine } from '../../parse/command-line.js';
import { merge, type Setting } from '../../values/merge.js';
import { resolvePaths } from '../../values/paths.js';
import { checkGiven } from '../../values/result.js';
import { homeOf, type Context } from '../context.js';
import type { OptionChange } from './edit.js';
import { entriesOf, isReset, resetsIn, settingOf } from './values.js';

/** What `<(command)` and stdin are called. Even where one leads to a file, it does so for one run. */
const DESCRIPTOR = /^(?:-|\/dev\/stdin|\/(?:dev|proc\/\w+)\/fd\/\d+)$/;

/** In the order in which they were typed. Arguments are not among them. */
export function typedChanges(
  { command, assignments }: CommandLine,
  context: Context,
): OptionChange[] {
  // One that was typed in front of the command's name may be restated by the command.
  const options = new Map(command.options.map((option) => [option.spec, option]));
  const typed = assignments.filter(
    ({ field }) => options.has(field.spec) && !field.details.request,
  );
  if (typed.length === 0) {
    throw new UsageError('there is nothing to save: type the options in front of --save-defaults');
  }
  const settings = merge(command, [{ assignments: typed }]);
  for (const setting of settings.values()) if (setting.layer < 0) setting.entries = [];
  // A relative path would start from the file's folder when it is read.
  resolvePaths(settings, context.cwd, homeOf(context));
  checkGiven(command, settings, context.cwd);

  const lastUses = new Map(typed.map((last) => [valueSpecOf(last.field), last]));
  return [...lastUses].map(([spec, last]) => {
    const option = options.get(isReset(last) ? spec : last.field.spec) as Option;
    const own = typed.filter(({ field }) => valueSpecOf(field) === spec);
    const entries = isReset(last) ? [] : entriesOf(option, settings);
    const change = { option, resets: resetsIn(option, own), entries };
    checkSavable(change, context);
    checkUnmixed(settingOf(option, settings));
    return change;
  });
}

function checkSavable({ option, entries }: OptionChange, context: Context): void {
  const { label, details } = option;
  if (details.rc === false && entries.length > 0) {
    throw new UsageError(
      `${label} cannot be saved, since no config file may set it; nothing was saved`,
    );
  }
  if (details.fileOf === undefined) return;
  for (const path of entries.map(({ value }) => String(value))) {
    if (DESCRIPTOR.test(path) || isPipe(path, label, context)) {
      const cause = `${label} ${quote(path)} cannot be saved, since it can be read only once`;
      throw new UsageError(`${cause}; name a regular file`);
    }
  }
}

/** A mapping could not keep a list's items in order under two keys. */
function checkUnmixed({ field: { label }, entries }: Setting): void {
  if (new Set(entries.map(({ isFile }) => Boolean(isFile))).size < 2) return;
  throw new UsageError(`${label} and ${label}-file cannot be saved together; choose one of them`);
}

/** A file that is missing may be one that a container gets later, so that is only warned of. */
function isPipe(path: string, label: string, { warn }: Context): boolean {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) warn(`${label}: runs will fail, since ${quote(path)} is a folder`);
    return !stats.isFile() && !stats.isDirectory();
  } catch (error) {
    warn(`${label}: runs will fail until they can read ${quote(path)}: ${causeOf(error)}`);
    return false;
  }
}
