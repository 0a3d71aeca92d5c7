// What happens before a commander program parses its command line: requests, then config files.

import type { Command } from 'commander';
import type { Context } from '../config/context.js';
import { readLayers } from '../config/layers.js';
import { COMMAND_LINE } from '../messages/wording.js';
import { documents } from '../documents/load.js';
import { requested, type Assignment, type Change } from '../parse/assignment.js';
import { bareChange } from '../parse/use.js';
import { displayOf } from '../process/display.js';
import { page } from '../process/pager.js';
import { state } from '../process/state.js';
import { answer } from '../evaluate/requests.js';
import type { Command as Model, Tool } from '../model/model.js';
import { STANDARD_OPTIONS } from '../model/standard.js';
import { merge } from '../values/merge.js';
import { verbosityOf } from '../values/verbosity.js';
import { applySetting } from './apply.js';
import { isVersionOption, nameOf } from './declaration.js';
import { meaningOf } from './options.js';
import type { Survey } from './survey.js';

/** commander's one way out, which heeds `exitOverride`. It has no public name. */
export interface Exiting {
  _exit(status: number, code: string, message: string): never;
}

/** Answers a request or reads the files. It returns what gives one command its values. */
export function prepareRun(
  tool: Tool,
  found: Survey,
  context: Context,
): (command: Command) => void {
  const { lineage, typed, asksForHelp } = found;
  if (asksForHelp) return () => undefined;
  const model = modelOf(tool, lineage);
  const assignments = assignmentsOf(found, model);

  const output = answer(tool, model, assignments, context.env, () =>
    displayOf(context.env, process.stdout),
  );
  if (output !== undefined) {
    finish(lineage, requested(assignments, 'man') && page(output, context.env) ? '' : output);
  }

  const config = readLayers(tool, model, assignments, context);
  const files = config.layers.slice(0, -2);
  if (requested(assignments, 'show-config')) {
    finish(lineage, documents().showConfig(merge(model, config.layers), config, context));
  }
  state().verbosity = verbosityOf(merge(model, [...files, { assignments }]));

  const settings = [...merge(model, files).values()];
  const options = typed.map(({ option }) => option);
  return (command) => settings.forEach((setting) => applySetting(command, setting, options));
}

/** What was typed, in our terms. */
function assignmentsOf({ lineage, typed }: Survey, model: Model): Assignment[] {
  const version = STANDARD_OPTIONS.find(({ name }) => name === 'version');
  return typed.flatMap(({ option, value }): Assignment[] => {
    const isVersion = lineage.some((command) => isVersionOption(option, command));
    const field = isVersion
      ? version
      : (meaningOf(option) ?? model.options.find(({ names }) => names.includes(nameOf(option))));
    if (!field) return [];
    let change: Change = value === undefined ? bareChange(field) : { action: 'set', value };
    if (option.negate && !field.details.request) change = { action: 'reset' };
    return [{ ...change, field, origin: COMMAND_LINE }];
  });
}

export function modelOf({ root }: Tool, lineage: readonly Command[]): Model {
  return lineage
    .slice(1)
    .reduce((model, command) => model.commands.get(command.name()) ?? model, root);
}

/** Prints and exits as commander does, so that `configureOutput` and `exitOverride` hold. */
function finish([program]: readonly Command[], output: string): void {
  program?.configureOutput().writeOut?.(output);
  (program as unknown as Exiting)._exit(0, 'commander.helpDisplayed', output);
}
