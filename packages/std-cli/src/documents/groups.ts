// Whose each option is, and the heading that it stands under.

import { groupBy } from '../model/group-by.js';
import { fieldsNamed, isPassedOn, servesWork } from '../model/model.js';
import type { Command, Option, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import { visible } from './fields.js';

export interface OptionGroup {
  readonly title: string;
  readonly options: readonly Option[];
}

/** Those of a command's options that its command line takes. */
export function acceptedOptions({ options, dialect }: Command): Option[] {
  return options.filter((option) => !isPassedOn(option, dialect));
}

/** The options that a command adds to those of a command above it, or restates. */
export function ownOptions(
  tool: Tool,
  command: Command,
  above = lineageOf(tool.root, command).at(-2),
): Option[] {
  const inherited = new Map(above?.options.map(({ spec, details }) => [spec, details]));
  return acceptedOptions(command).filter((option) => {
    const { spec, details } = secretOf(command, option) ?? option;
    return inherited.get(spec) !== details;
  });
}

/** The secret whose `--NAME-file` this option is. */
export function secretOf({ options }: Command, { details }: Option): Option | undefined {
  return details.fileOf ? options.find(({ spec }) => spec === details.fileOf) : undefined;
}

/** The groups of options, of each of which exactly one must be given. */
export function oneOfGroups(command: Command): Option[][] {
  return (command.oneOf ?? []).map((names) =>
    fieldsNamed(command, names).flatMap((field) =>
      command.options.filter((next) => next === field),
    ),
  );
}

/** The command's own options, then its tool's, its suites' and the standard ones. */
export function groupOptions(
  tool: Tool,
  command: Command,
  options: readonly Option[],
): OptionGroup[] {
  const own = new Set(ownOptions(tool, command));
  const titleOf = (option: Option): string => {
    const { owner, suite, details } = option;
    const group = details.group?.replace(/:$/, '');
    // All the tool's options are its own, even those that it has from its suite.
    if (own.has(option) && (owner === 'tool' || command !== tool.root)) return group ?? 'Options';
    if (servesWork(option)) return group ?? 'Options';
    if (owner === 'suite') return `Shared ${suite} options${group ? `: ${group}` : ''}`;
    return owner === 'tool' ? (group ?? 'Global options') : 'Standard options';
  };
  // A secret's `--NAME-file` follows the secret.
  const leaderOf = (option: Option): Option => secretOf(command, option) ?? option;
  const places = new Map(command.options.map((option, index) => [option, index]));
  const placeOf = (option: Option): number =>
    (places.get(leaderOf(option)) ?? 0) + (option.details.fileOf ? 0.5 : 0);
  const shown = visible(options)
    .filter((option) => !isPassedOn(option, command.dialect))
    .sort((a, b) => placeOf(a) - placeOf(b));
  return titledGroups(shown, 'Options', (option) => titleOf(leaderOf(option))).map(
    ([title, options]) => ({ title, options }),
  );
}

/** The group titled `first` leads, and the others follow in the order in which they are met. */
export function titledGroups<Item>(
  items: readonly Item[],
  first: string,
  titleOf: (item: Item) => string,
): [title: string, items: Item[]][] {
  return [...groupBy(items, titleOf)].sort(([a], [b]) => Number(b === first) - Number(a === first));
}
