// Notes which command messages, `usage` and an uncaught `UsageError` speak for.

import type { Environment } from '../config/context.js';
import { UsageError } from '../messages/errors.js';
import type { Command, Tool } from '../model/model.js';
import { exitWithMistake, pointerToHelp, usageOf } from './exit.js';
import { state, type State } from './state.js';
import { onUncaught } from './uncaught.js';

export function speakFor(tool: Tool, command: Command, env: Environment): void {
  Object.assign(named(tool.name), factsOf(tool, command, env));
}

/** The same for a tool whose model is built only when more than its name is asked for. */
export function speakLaterFor(name: string, build: () => [Tool, Command], env: Environment): void {
  const now = named(name);
  for (const key of ['command', 'pointer', 'usage'] as const) {
    Object.defineProperty(now, key, {
      configurable: true,
      get: () => Object.assign(now, factsOf(...build(), env))[key],
      set: (value: unknown) => Object.defineProperty(now, key, { value, writable: true }),
    });
  }
}

function factsOf(tool: Tool, command: Command, env: Environment): Partial<State> {
  return {
    command,
    pointer: pointerToHelp(tool, command),
    usage: (level) => usageOf(tool, command, env, level),
  };
}

/** The first call also sets up the handling of an uncaught `UsageError`. */
function named(name: string): State {
  const now = state();
  if (!Object.hasOwn(now, 'pointer')) {
    onUncaught(
      (error) => error instanceof UsageError,
      ({ message }) => exitWithMistake(message, now.pointer ?? ''),
    );
  }
  now.name = name;
  return now;
}
