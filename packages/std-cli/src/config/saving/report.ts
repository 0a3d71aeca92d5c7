// Says what was saved and where, and warns of what will not have the effect that it seems to.

import { UsageError } from '../../messages/errors.js';
import { MASK, printable, shortened } from '../../messages/wording.js';
import type { Command, Tool } from '../../model/model.js';
import type { CommandLine } from '../../parse/command-line.js';
import { merge, originsOf, type Setting, type Settings } from '../../values/merge.js';
import type { Context, Edit, OptionChange } from '../context.js';
import { filesAt, placesOf } from '../files/places.js';
import type { Config } from '../layers.js';
import { usesOf } from '../option-lines/uses.js';
import type { Revision } from './revise.js';
import type { Target } from './target.js';

const LONGEST_LINE = 200;

export function reportOf(
  { scope, profile, changes }: Edit,
  { name }: Target,
  { before, hasSecret }: Revision,
  isNewProfile: boolean,
): string {
  const path = scope.lineage.at(-1)?.path.join(' ');
  const saved = changes.flatMap((change) =>
    usesOf(change, change.option.details.secret ? MASK : undefined),
  );
  const whom = [
    path && `the command '${path}'`,
    profile && `the ${isNewProfile && saved.length > 0 ? 'new ' : ''}profile '${profile}'`,
  ].filter(Boolean);
  const place = whom.length > 0 ? `${name}, for ${whom.join(' in ')}` : name;

  const removals = changes.filter(({ action }) => action === 'remove').map(({ option }) => option);
  const removed = removals.filter(({ spec }) => before.some(({ field }) => field.spec === spec));
  const absent = removals.filter((option) => !removed.includes(option));
  const section = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [title, ...items.map((item) => `  ${shortened(item, LONGEST_LINE)}`)] : [];
  const lines = [
    ...section(`Saved in ${place}:`, saved),
    ...section(
      `Removed from ${place}:`,
      removed.map(({ label }) => label),
    ),
    ...section(
      `Not in ${place}, so not removed:`,
      absent.map(({ label }) => label),
    ),
    ...(hasSecret && process.platform !== 'win32'
      ? ['Only you can read the file, since it holds a secret.']
      : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** `--title a b` must not look as if it had saved both words. */
export function warnOfLeftovers(
  { command, assignments, rest }: CommandLine,
  { warn }: Context,
): void {
  if (rest.length > 0 || assignments.some(({ field }) => command.arguments?.includes(field))) {
    warn("only the tool's options are saved, not the other words on the line");
  }
}

/** Only `--rc` reads a suite's file as the tool's own. */
export function warnOfUnshared(
  { scope, changes }: Edit,
  { path, name }: Target,
  tool: Tool,
  context: Context,
): void {
  const suite = placesOf(tool).find((place) => filesAt(place, context).includes(path))?.suite;
  if (!suite) return;
  const isShared = ({ option }: OptionChange): boolean =>
    scope.lineage.length === 1 && suite.root.options.some(({ spec }) => spec === option.spec);
  const own = changes.filter((change) => change.action !== 'remove' && !isShared(change));
  if (own.length === 0) return;
  context.warn(
    `${name} holds only what the whole suite shares, so runs will pass over ` +
      `${own.map(({ option }) => option.label).join(', ')} there; leave out --rc to save for this tool`,
  );
}

/** `read` gives the layers of the next run. */
export function warnOfShadows(
  edit: Edit,
  target: Target,
  read: () => Config,
  { warn }: Context,
): void {
  let settings: Settings;
  try {
    settings = merge(edit.scope.lineage.at(-1) as Command, read().layers);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // The save is done, so this must not look like its failure.
    return warn(error.message);
  }
  for (const change of edit.changes) {
    const why = whyShadowed(change, settings.get(change.option) as Setting, target);
    if (why) warn(why);
  }
}

function whyShadowed(change: OptionChange, setting: Setting, { name }: Target): string | undefined {
  const { label, shape } = change.option;
  const entries = setting.layer < 0 ? [] : setting.entries;
  if (change.action === 'remove') {
    return entries.length > 0 ? `${label} is still set by ${originsOf(setting)}` : undefined;
  }
  const own = entries.filter(({ origin }) => origin.startsWith(`${name}:`));
  const isKept =
    change.action !== 'set'
      ? own.length === entries.length
      : shape === 'map'
        ? change.entries.every(({ key }) => own.some((entry) => entry.key === key))
        : own.length > 0;
  if (isKept) return undefined;
  const others = entries.filter((entry) => !own.includes(entry));
  const by = originsOf({ ...setting, entries: others }) || 'a stronger layer';
  return `${label} is saved, but ${by} overrules it`;
}
