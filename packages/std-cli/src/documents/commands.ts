// How commands are put into words, for the help, the manual and completion alike.

import { deprecation } from '../messages/wording.js';
import type { Command, Tool } from '../model/model.js';
import { defaultCommand } from '../model/tree.js';
import type { Definition, Span } from './document.js';
import { define, valuesOf, visible, withNotes } from './fields.js';

/** The command that runs when none below this one is named. */
export function impliedBy(command: Command): Command {
  const next = defaultCommand(command);
  return next ? impliedBy(next) : command;
}

/** `snapshot create [options] --user TEXT <source>`. A default command runs under a shorter path too. */
export function synopsisOf(tool: Tool, command: Command, path = command.path): Span[] {
  const required = visible(command.options).filter(({ details }) => details.required);
  const runsAlone = command.run ?? defaultCommand(command);
  const words = [
    '[options]',
    ...required.map((option) =>
      `${option.label} ${valuesOf(option)}`.trim().replaceAll(' ', '\xa0'),
    ),
    ...visible(command.arguments).map(({ spec }) => spec),
    ...(command.commands.size > 0 ? [runsAlone ? '[command]' : '<command>'] : []),
  ];
  return [{ text: [tool.name, ...path].join(' '), bold: true }, { text: ` ${words.join(' ')}` }];
}

/** It reads nothing that would make the command build its options. */
export function defineCommand(command: Command): Definition {
  const { path, aliases = [], summary } = command;
  const text = [path.at(-1), ...aliases].join(', ');
  return define([{ text, bold: true }], withNotes(summary, commandNotes(command, false)));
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
