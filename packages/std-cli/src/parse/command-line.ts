// Reads the command line, from the tool down to the command that it names.

import { UsageError } from '../messages/errors.js';
import type { Tool } from '../model/model.js';
import { askForHelp, readWords, type CommandLine, type Descent } from './command-words.js';
import { mistakes } from './load.js';

export type { CommandLine };

export function readCommandLine({ root }: Tool, argv: readonly string[]): CommandLine {
  const line: CommandLine = { argv, command: root, assignments: [], rest: [], escaped: [] };
  try {
    let next: Descent | undefined = { command: root, words: argv };
    while (next) next = readWords(next.command, next.words, line);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (mistakes().asksForHelp(root, argv)) askForHelp(line);
    else line.mistake = error;
  }
  return line;
}
