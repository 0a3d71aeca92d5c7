// How commands are put into words, for the help, the manual and completion alike.

import { deprecation } from '../messages/wording.js';
import type { Command, Option, Tool } from '../model/model.js';
import { defaultCommand } from '../model/tree.js';
import type { Span } from './document.js';
import { valuePlaceholders, visible } from './fields.js';
import { oneOfGroups, titledGroups } from './groups.js';

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly Command[];
}

/** The command that runs when none below this one is named. */
export function impliedBy(command: Command): Command {
  const next = defaultCommand(command);
  return next ? impliedBy(next) : command;
}

/** `snapshot create [options] --user TEXT <source>`. A default command runs under a shorter path too. */
export function synopsisOf(tool: Tool, command: Command, path = command.path): Span[] {
  const rest = command.synopsis?.split('\n')[0] ?? synopsisWords(command).join(' ');
  return [{ text: [tool.name, ...path].join(' '), bold: true }, { text: ` ${rest}`.trimEnd() }];
}

/** A commander program's `usage()` may go on below the usage line, with examples for instance. */
export function synopsisProseOf({ synopsis = '' }: Command): string {
  return withoutBlankEnds(synopsis.replace(/.*/, ''));
}

function synopsisWords(command: Command): string[] {
  const useOf = (option: Option): string =>
    `${option.label} ${valuePlaceholders(option)}`.trim().replaceAll(' ', '\xa0');
  const required = visible(command.options).filter(({ details }) => details.required);
  const choices = oneOfGroups(command)
    .map((group) => visible(group).map(useOf))
    .flatMap((uses) => (uses.length > 1 ? `(${uses.join('\xa0| ')})` : uses));
  const runsAlone = command.run ?? defaultCommand(command);
  return [
    '[options]',
    ...required.map(useOf),
    ...choices,
    ...visible(command.arguments).map(({ spec }) => spec),
    ...(command.commands.size > 0 ? [runsAlone ? '[command]' : '<command>'] : []),
  ];
}

/** The commands directly below this one that are not hidden. Those without a group come first. */
export function commandGroups({ commands }: Command): CommandGroup[] {
  const shown = [...commands.values()].filter(({ hidden }) => !hidden);
  return titledGroups(shown, 'Commands', ({ group }) => group?.replace(/:$/, '') || 'Commands').map(
    ([title, commands]) => ({ title, commands }),
  );
}

/** What a commander program puts around its help, without the blank lines that set it apart. */
export function addedHelpOf(command: Command): { before: string; after: string } {
  const { before = '', after = '' } = command.addedHelp?.() ?? {};
  return { before: withoutBlankEnds(before), after: withoutBlankEnds(after) };
}

function withoutBlankEnds(text: string): string {
  return text.replace(/^\s*\n/, '').trimEnd();
}

export function commandNotes(
  { aliases = [], isDefault, deprecated }: Command,
  withAliases: boolean,
): unknown[] {
  const label = aliases.length > 1 ? 'aliases' : 'alias';
  return [
    withAliases && aliases.length > 0 && `${label}: ${aliases.join(', ')}`,
    isDefault && 'default',
    deprecation(deprecated),
  ];
}
