// Ends the tool with its usage, or with a mistake and where to read more.

import type { Environment } from '../config/context.js';
import { UsageError } from '../messages/errors.js';
import { documents } from '../documents/load.js';
import { flagFor, type Command, type Tool } from '../model/model.js';
import { displayOf } from './display.js';
import { state } from './state.js';
import { report, write } from './streams.js';

export function pointerToHelp(tool: Tool, command: Command): string {
  const flag = flagFor(command, 'help');
  return flag
    ? `Try '${[tool.name, ...command.path, flag].join(' ')}' for more information.\n`
    : '';
}

export function usageOf(tool: Tool, command: Command, env: Environment, level: 0 | 1 | 2): string {
  const text = documents().usage(tool, command, level, displayOf(env, process.stderr));
  return level === 0 ? text + pointerToHelp(tool, command) : text;
}

/** From here on, messages, `usage` and an uncaught `UsageError` speak for this command. */
export function speakFor(tool: Tool, command: Command, env: Environment): void {
  if (state().pointer === undefined) {
    onUncaught((error) => {
      if (error instanceof UsageError) exitWithMistake(error.message, state().pointer ?? '');
    });
  }
  state().name = tool.name;
  state().pointer = pointerToHelp(tool, command);
  state().usage = (level) => usageOf(tool, command, env, level);
}

/** A monitor, unlike a handler, leaves every other error to Node and to the tool's own handlers. */
export function onUncaught(report: (error: unknown) => void): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') === 0) report(error);
  });
}

/** Prints the message, then the advice, and exits with the status of a usage mistake. */
export function exitWithMistake(message: string | undefined, advice: string): never {
  if (message) report('stderr', message);
  write('stderr', advice);
  process.exit(2);
}
