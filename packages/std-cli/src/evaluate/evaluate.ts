// The way from a command line to values: answer a request, or else layer, merge and check.
// It prints nothing and never exits; it throws `CliExit` and `UsageError` instead.

import type { Context } from '../config/context.js';
import { readEnvironment } from '../config/environment.js';
import { readFiles } from '../config/layers.js';
import type { Display } from '../documents/index.js';
import { CliExit } from '../messages/errors.js';
import { documents } from '../documents/load.js';
import { missingCommand, type CommandLine } from '../parse/command-line.js';
import { answer, rcChoice, requested } from './requests.js';
import type { Tool } from '../model/model.js';
import { merge, secretsOf } from '../values/merge.js';
import { resultOf } from '../values/result.js';
import { verbosityOf } from '../values/verbosity.js';

export interface Outcome {
  readonly values: Record<string, unknown>;
  readonly verbosity: number;
  readonly secrets: readonly string[];
}

export function evaluate(
  tool: Tool,
  line: CommandLine,
  context: Context,
  display: () => Display,
): Outcome {
  const { command, assignments } = line;
  if (line.mistake) throw line.mistake;
  const output = answer(tool, command, assignments, context.env, display);
  if (output !== undefined) throw new CliExit(0, output);

  const showsConfig = requested(assignments, 'show-config');
  if (command.commands.size > 0 && !command.run && !showsConfig) throw missingCommand(command);

  const config = readFiles(tool, command, rcChoice(assignments), context);
  const layers = [...config.layers, readEnvironment(command, context.env), { assignments }];
  const settings = merge(
    command,
    layers.map((layer) => layer.assignments),
  );
  // Before the checks, since a value that fails them is a reason to ask where it came from.
  if (showsConfig) throw new CliExit(0, documents().showConfig(settings, config.looked, context));

  const values = resultOf(command, settings, context.cwd, context.warn);
  values['_'] = [...config.layers.flatMap(({ passed = [] }) => passed), ...line.rest];
  if (command.path.length > 0) values['command'] = command.path.join(' ');
  return {
    values,
    verbosity: verbosityOf(settings),
    secrets: [...settings.values()].flatMap(secretsOf),
  };
}

/**
 * Calls the command's handler, if any, and gives the values a promise of its end. A failure belongs
 * to the author who takes that promise, and otherwise comes out of the one returned here.
 */
export function handle({ command }: CommandLine, { values }: Outcome): Promise<void> {
  if (command.path.length === 0) return Promise.resolve();
  const ended = Promise.resolve(command.run?.(values as never));
  let taken: Promise<void> | undefined;
  Object.defineProperty(values, 'handled', { get: () => (taken ??= ended.then(() => undefined)) });
  return ended.then(
    () => undefined,
    (error: unknown) => {
      if (!taken) throw error;
    },
  );
}
