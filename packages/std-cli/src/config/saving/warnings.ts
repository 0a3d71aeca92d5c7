// Warns where a save will not have the effect that it seems to.

import { UsageError } from '../../messages/errors.js';
import type { Command, Tool } from '../../model/model.js';
import { requested } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { merge, originsOf, type Setting, type Settings } from '../../values/merge.js';
import type { Context } from '../context.js';
import { suiteAt } from '../files/places.js';
import type { Config } from '../layers.js';
import { isRemoval, type Edit, type OptionChange } from './edit.js';
import { canTakeBack } from './plan.js';
import type { Target } from './target.js';
import { settingOf } from './values.js';

/** `--title a b` must not look as if it had saved both words. */
export function warnOfUnsaved(
  { command, assignments, rest }: CommandLine,
  { warn }: Context,
): void {
  if (rest.length > 0 || assignments.some(({ field }) => command.arguments?.includes(field))) {
    warn("only the tool's options are saved, not the other words on the line");
  }
  if (requested(assignments, 'no-color')) warn('--no-color is not saved; set NO_COLOR=1 instead');
}

/** Only `--rc` reads a suite's file as the tool's own. */
export function warnOfUnshared(
  { scope, changes }: Edit,
  { path, name }: Target,
  tool: Tool,
  context: Context,
): void {
  const suite = suiteAt(path, tool, context);
  if (!suite) return;
  const isShared = ({ option }: OptionChange): boolean =>
    scope.lineage.length === 1 && suite.root.options.some(({ spec }) => spec === option.spec);
  const own = changes.filter((change) => !isRemoval(change) && !isShared(change));
  if (own.length === 0) return;
  context.warn(
    `${name} holds only what the whole suite shares, so runs will ignore ` +
      `${own.map(({ option }) => option.label).join(', ')} there; ` +
      'remove that with --no-NAME, and save it for this tool without --rc',
  );
}

/** `read` gives the layers of the next run, and `readWeaker` those up to the part that was changed. */
export function warnOfOverrides(
  { scope, changes }: Edit,
  target: Target,
  read: () => Config,
  readWeaker: () => Config['layers'],
  { warn }: Context,
): void {
  const command = scope.lineage.at(-1) as Command;
  let settings: Settings;
  try {
    settings = merge(command, read().layers);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // The save is done, so this must not look like its failure.
    return warn(error.message);
  }
  for (const change of changes) {
    const { label, name, details } = change.option;
    const setting = settingOf(change.option, settings);
    if (!isRemoval(change)) {
      const by = overriderOf(change, setting, target);
      if (by) warn(`${label} is saved, but ${by} overrides it`);
    } else if (details.rc !== false && canTakeBack(change.option, command, readWeaker())) {
      const fix = `to override that too, save --no-${name} once more`;
      warn(`${label} is still set by ${originsOf(setting)}; ${fix}`);
    } else if (setting.layer >= 0) {
      warn(`${label} is still set by ${originsOf(setting)}`);
    }
  }
}

function overriderOf(
  { option, entries: saved }: OptionChange,
  setting: Setting,
  { name }: Target,
): string | undefined {
  const entries = setting.layer < 0 ? [] : setting.entries;
  const own = entries.filter(({ origin }) => origin.startsWith(`${name}:`));
  const isKept =
    saved.length === 0
      ? own.length === entries.length
      : option.shape === 'map'
        ? saved.every(({ key }) => own.some((entry) => entry.key === key))
        : own.length > 0;
  if (isKept) return undefined;
  const others = entries.filter((entry) => !own.includes(entry));
  return originsOf({ ...setting, entries: others }) || 'a layer of higher precedence';
}
