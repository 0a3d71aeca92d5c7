// Ends the tool with its usage, or with a mistake and where to read more.

import type { Environment } from '../config/context.js';
import { UsageError } from '../messages/errors.js';
import { documents } from '../documents/load.js';
import { flagFor, type Command, type Tool } from '../model/model.js';
import { displayOf } from './display.js';
import { state } from './state.js';
import { lostOutput, report, write } from './streams.js';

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
  const now = state();
  if (now.pointer === undefined) {
    onUncaught(
      (error) => error instanceof UsageError,
      ({ message }) => exitWithMistake(message, now.pointer ?? ''),
    );
  }
  now.name = tool.name;
  now.command = command;
  now.pointer = pointerToHelp(tool, command);
  now.usage = (level) => usageOf(tool, command, env, level);
}

/**
 * Handles an error of one kind where it would otherwise crash the process. A standing handler would
 * take every other error from Node, so this one steps in at the last moment.
 */
export function onUncaught(
  isOurs: (error: Error) => boolean,
  handle: (error: Error) => void,
): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    const hasTaker =
      process.listenerCount('uncaughtException') > 0 ||
      process.hasUncaughtExceptionCaptureCallback() ||
      !process.getBuiltinModule('node:worker_threads').isMainThread;
    if (hasTaker || !(error instanceof Error)) return;
    // `pipeline` listens to stdout as an author would, and then throws what it heard.
    if (error === state().stdoutError) process.once('uncaughtException', lostOutput().exitFor);
    else if (isOurs(error)) process.once('uncaughtException', handle);
  });
}

/** Prints the message, then the advice, and exits with the status of a usage mistake. */
export function exitWithMistake(message: string | undefined, advice: string): never {
  if (message) report('stderr', message);
  write('stderr', advice);
  process.exit(2);
}
