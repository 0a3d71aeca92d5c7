// Ends the tool with its usage, or with a mistake and where to read more.

import { flagFor, type Command, type Tool } from '../spec/model.js';
import { report, write } from './streams.js';

export function pointerToHelp(tool: Tool, command: Command): string {
  const flag = flagFor(command, 'help');
  return flag
    ? `Try '${[tool.name, ...command.path, flag].join(' ')}' for more information.\n`
    : '';
}

/** Prints the message, then the advice, and exits with the status of a usage mistake. */
export function exitWithMistake(message: string | undefined, advice: string): never {
  if (message) report('stderr', message);
  write('stderr', advice);
  process.exit(2);
}
