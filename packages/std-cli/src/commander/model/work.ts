// Finds the command that each declared effect and result belongs to.

import { didYouMean } from '../../messages/suggest.js';
import { authorMistake } from '../../messages/wording.js';
import { checkKeys } from '../../model/details.js';
import type { Work } from '../../model/work.js';
import type { CommanderCommand } from '../internals/types.js';
import type { StandardizeWork } from '../settings.js';

export function declaresWork({ effect, confirm, result, commands }: StandardizeWork): boolean {
  return (effect ?? confirm ?? result ?? commands) !== undefined;
}

/** A misspelt name would leave a destructive command unconfirmed. */
export function workByCommand(
  command: CommanderCommand,
  { commands = {}, ...work }: StandardizeWork,
): [CommanderCommand, Work][] {
  const needsUs = work.result ?? (work.effect === 'destructive' && work.confirm !== false);
  if (needsUs && command._executableHandler) {
    throw authorMistake(
      `'${command.name()}' is a program of its own, so declare its result or confirmation there`,
    );
  }
  const below = Object.entries(commands).flatMap(([path, settings]) => {
    checkKeys(`the settings of '${path}'`, settings, ['effect', 'confirm', 'result', 'commands']);
    return workByCommand(path.split(' ').reduce(childNamed, command), settings);
  });
  return [[command, work], ...below];
}

function childNamed(parent: CommanderCommand, name: string): CommanderCommand {
  const child = parent._findCommand(name);
  if (child) return child;
  const known = parent.commands.map((next) => next.name());
  throw authorMistake(`commands names '${name}', which is no command${didYouMean(name, known)}`);
}
