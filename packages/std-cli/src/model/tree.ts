// Finds commands in a tool's tree.

import type { Command } from './model.js';

/** The commands from the tool itself down to the given one. */
export function lineageOf(root: Command, { path }: Command): Command[] {
  const lineage = [root];
  for (const name of path) lineage.push(lineage.at(-1)?.commands.get(name) ?? root);
  return lineage;
}

/** The command that a name or an alias stands for. */
export function commandNamed({ commands }: Command, name: string): Command | undefined {
  return (
    commands.get(name) ?? [...commands.values()].find(({ aliases }) => aliases?.includes(name))
  );
}

export function defaultCommand({ commands }: Command): Command | undefined {
  return [...commands.values()].find(({ isDefault }) => isDefault);
}

/** A command and all those below it, each before its own. */
export function allCommands(command: Command): Command[] {
  return [command, ...[...command.commands.values()].flatMap(allCommands)];
}

/** The same, for wording a user's mistake: an author's mistake further down is not their concern. */
export function usableCommands(command: Command): Command[] {
  try {
    return allCommands(command);
  } catch {
    return [command];
  }
}
