// Whose each option is, and the heading that it stands under.

import { isPassedOn, type Command, type Option, type Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import { visible } from './fields.js';

export const STANDARD = 'Standard options';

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
  return acceptedOptions(command).filter(({ spec, details }) => inherited.get(spec) !== details);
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
    if (suite) return `Shared ${suite} options${group ? `: ${group}` : ''}`;
    return owner === 'tool' ? (group ?? 'Global options') : STANDARD;
  };
  const groups = new Map<string, Option[]>([['Options', []]]);
  for (const option of visible(options)) {
    if (isPassedOn(option, command.dialect)) continue;
    const title = titleOf(option);
    groups.set(title, [...(groups.get(title) ?? []), option]);
  }
  return [...groups]
    .map(([title, options]) => ({ title, options }))
    .filter((group) => group.options.length > 0);
}
