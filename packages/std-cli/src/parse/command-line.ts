// Reads the command line: of a tool alone, or through its tree of commands.

import { UsageError } from '../messages/errors.js';
import type { Tool } from '../model/model.js';
import type * as Tree from './command-tree.js';
import { askForHelp, readWords, type CommandLine } from './command-words.js';
import { mistakes } from './load.js';

export type { CommandLine };

const tree = (): typeof Tree => require('./command-tree.js') as typeof Tree;

export function readCommandLine({ root }: Tool, argv: readonly string[]): CommandLine {
  const line: CommandLine = { argv, command: root, assignments: [], rest: [], escaped: [] };
  try {
    if (root.commands.size > 0)
      tree().walk(root, argv, (command, words) => readWords(command, words, line));
    else readWords(root, argv, line);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (mistakes().asksForHelp(root, argv)) askForHelp(line);
    else line.mistake = error;
  }
  return line;
}
