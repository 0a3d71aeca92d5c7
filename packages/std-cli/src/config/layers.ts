// Puts what the files, the variables and the command line say in order, from weakest to strongest.

import { choosesProfile, type Command, type Tool } from '../model/model.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import type { Context } from './context.js';
import { readEnvironment } from './environment.js';
import { withProfile } from './profiles.js';
import { readFiles, type ConfigFiles } from './sources.js';

export interface Config extends ConfigFiles {
  readonly layers: Layer[];
  /** The one among them that holds the variables. The last is what was typed. */
  readonly variables: Layer;
}

export function readLayers(
  tool: Tool,
  command: Command,
  typed: readonly Assignment[],
  context: Context,
): Config {
  const config = readPlainLayers(tool, command, typed, context);
  const isChosen = ({ assignments }: Layer): boolean =>
    assignments.some(({ field }) => choosesProfile(field));
  return tool.rc && tool.rc.profiles && config.layers.some(isChosen)
    ? withProfile(config, command)
    : config;
}

/** Without any profile's part. */
export function readPlainLayers(
  tool: Tool,
  command: Command,
  typed: readonly Assignment[],
  context: Context,
  absent?: string,
): Config {
  const { sources, looked } = readFiles(tool, command, typed, context, absent);
  const variables = readEnvironment(command, context);
  const layers = [...sources.flatMap(({ layers }) => layers), variables, { assignments: typed }];
  return { layers, variables, sources, looked };
}
