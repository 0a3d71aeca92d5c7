// Ends the tool with its usage, or with a mistake and where to read more.

import type { Environment } from '../config/context.js';
import { helpScreens } from '../documents/load.js';
import { flagFor, type Command, type Tool } from '../model/model.js';
import { MISSING_COMMAND, mistakes } from '../parse/load.js';
import { displayOf } from './display.js';
import { mistakeText } from './error-text.js';
import { state } from './state.js';
import { write } from './streams.js';
import { watchForCrashes } from './uncaught.js';

export function pointerToHelp(tool: Tool, command: Command): string {
  const flag = flagFor(command, 'help');
  return flag
    ? `Try '${[tool.name, ...command.path, flag].join(' ')}' for more information.\n`
    : '';
}

export function usageOf(tool: Tool, command: Command, env: Environment, level: 0 | 1 | 2): string {
  const text = helpScreens().usage(tool, command, level, displayOf(env, process.stderr));
  return level === 0 ? text + pointerToHelp(tool, command) : text;
}

/** From here on, messages, `usage` and an uncaught `UsageError` speak for this command. */
export function speakFor(tool: Tool, command: Command, env: Environment): void {
  const now = state();
  watchForCrashes();
  now.name = tool.name;
  now.command = command;
  now.pointer = pointerToHelp(tool, command);
  now.usage = (level) => usageOf(tool, command, env, level);
}

/** For a user who has named no command: the list of them, or under `--json` the usual line. */
export function missingCommandText(tool: Tool, command: Command, env: Environment): string {
  const pointer = pointerToHelp(tool, command);
  if (state().json) return mistakeText(mistakes().missingCommand(command).message, pointer);
  const list = helpScreens().commandList(tool, command, displayOf(env, process.stderr));
  return mistakeText(MISSING_COMMAND, `\n${list}\n${pointer}`);
}

/** Prints the message, then the advice, and exits with the status of a usage mistake. */
export function exitWithMistake(message: string | undefined, advice: string): never {
  write('stderr', mistakeText(message, advice));
  process.exit(2);
}
