// The way from a command line to values: answer a request, or else layer, merge and check.
// It prints nothing and never exits; it throws `CliExit` and `UsageError` instead.

import { homeOf, type Context } from '../config/context.js';
import { readLayers, type Config } from '../config/layers.js';
import type * as Saving from '../config/saving/index.js';
import { readSecretFiles } from '../config/secret-files.js';
import type { Display } from '../documents/index.js';
import { documents } from '../documents/load.js';
import { CliExit } from '../messages/errors.js';
import { fieldsOf, isPath, type Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import { requested, type Assignment } from '../parse/assignment.js';
import type { CommandLine } from '../parse/command-line.js';
import { mistakes } from '../parse/load.js';
import { merge, type Settings } from '../values/merge.js';
import { resolvePaths } from '../values/paths.js';
import { resultOf } from '../values/result.js';
import { verbosityOf } from '../values/verbosity.js';
import type * as Candidates from './candidates.js';
import { withSafeMessages, hasSecrets, secretsOf } from './safe-messages.js';
import { answer } from './requests.js';
import { warnOfCommandLine, warnOfFormerNames } from './warnings.js';

const saving = (): typeof Saving => require('../config/saving/index.js') as typeof Saving;
const candidates = (): typeof Candidates => require('./candidates.js') as typeof Candidates;

export interface Evaluation {
  readonly values: Record<string, unknown>;
  readonly settings: Settings;
  readonly verbosity: number;
  readonly secrets: readonly string[];
}

export function evaluate(
  tool: Tool,
  line: CommandLine,
  world: Context,
  display: () => Display,
  onRead?: (assignments: readonly Assignment[]) => void,
): Evaluation {
  return withSafeMessages(line, world, (context) => {
    const { command } = line;
    const { layers, settings } = settle(tool, line, context, display);
    onRead?.(layers.flatMap(({ assignments }) => assignments));
    const isSecret = hasSecrets(command);
    const fromFiles = isSecret ? readSecretFiles(settings, context) : [];
    const values = resultOf(command, settings, context.cwd, context.warn);
    values['_'] = [...layers.flatMap(({ passed = [] }) => passed), ...line.rest];
    if (tool.root.commands.size > 0) values['command'] = command.path.join(' ');
    return {
      values,
      settings,
      verbosity: verbosityOf(settings),
      secrets: isSecret ? [...secretsOf(line, layers), ...fromFiles] : [],
    };
  });
}

/** Answers whatever is asked of the library, or else gives the merged values, still unchecked. */
export function settle(
  tool: Tool,
  line: CommandLine,
  context: Context,
  display: () => Display,
): Config & { readonly settings: Settings } {
  const { command, assignments } = line;
  if (context.env['STD_CLI_COMPLETE']) candidates().answerTab(tool, line, context);
  warnOfCommandLine(lineageOf(tool.root, command), line, context);
  if (line.mistake) throw line.mistake;
  const hasRequest = assignments.some(({ field }) => field.details.request);
  const output = hasRequest && answer(tool, command, assignments, context.env, display);
  if (output) finish(output);
  if (requested(assignments, 'save-defaults')) {
    warnOfFormerNames(assignments, context);
    finish(saving().saveDefaults(tool, line, context));
  }

  const showsConfig = requested(assignments, 'show-config');
  if (command.commands.size > 0 && !command.run && !showsConfig) {
    throw mistakes().missingCommand(command);
  }
  const config = readLayers(tool, command, assignments, context);
  warnOfFormerNames(
    config.layers.flatMap((layer) => layer.assignments),
    context,
  );
  const settings = merge(command, config.layers);
  if (fieldsOf(command).some(isPath)) resolvePaths(settings, context.cwd, homeOf(context));
  // Before the checks, since a value that fails them is a reason to ask where it came from.
  if (showsConfig) finish(documents().showConfig(settings, config, context, tool));
  return { ...config, settings };
}

function finish(output: string): never {
  throw new CliExit(0, output);
}
