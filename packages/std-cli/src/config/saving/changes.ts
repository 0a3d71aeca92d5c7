// Turns the options that were typed into checked changes to a file.

import type { Command, Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { merge, valueOf, type Setting } from '../../values/merge.js';
import { resolvePaths } from '../../values/paths.js';
import { checkGiven } from '../../values/result.js';
import { homeOf, type Context, type OptionChange, type SavedEntry } from '../context.js';

/** In the order in which they were typed. Arguments are not among them. */
export function changesOf({ command, assignments }: CommandLine, context: Context): OptionChange[] {
  const specs = new Set(command.options.map(({ spec }) => spec));
  const typed = assignments.filter(({ field }) => specs.has(field.spec) && !field.details.request);
  const settings = merge(command, [{ assignments: typed }]);
  for (const setting of settings.values()) if (setting.layer < 0) setting.entries = [];
  // A relative path would start from the file's folder when it is read.
  resolvePaths(settings, context.cwd, homeOf(context));
  checkGiven(command, settings, context.cwd);

  const lastUses = new Map(typed.map((assignment) => [assignment.field.spec, assignment]));
  return [...lastUses.values()].map((last): OptionChange => {
    const option = optionOf(last, command);
    if (last.action === 'reset') return { option, action: option.negatable ? 'negate' : 'remove' };
    return { option, action: 'set', entries: entriesOf(settings.get(option) as Setting) };
  });
}

export function entriesOf(setting: Setting): SavedEntry[] {
  return setting.field.shape === 'single'
    ? [{ value: valueOf(setting) as SavedEntry['value'] }]
    : setting.entries.map(({ key, value }) => ({ key, value }));
}

/** One that was typed in front of the command's name may be restated by the command. */
function optionOf({ field }: Assignment, { options }: Command): Option {
  return options.find(({ spec }) => spec === field.spec) as Option;
}
