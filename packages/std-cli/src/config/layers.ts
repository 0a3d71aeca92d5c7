// Puts what the files, the variables and the command line say in order, from weakest to strongest.

import { choosesProfile, type Command, type Tool } from '../model/model.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import type { Context, Looked } from './context.js';
import { readEnvironment } from './environment.js';
import { findFiles } from './files/find.js';
import { withProfile } from './profiles.js';
import { readSource, type Source } from './sources.js';

export interface Config {
  readonly layers: Layer[];
  /** The one among them that holds the variables. The last is what was typed. */
  readonly variables: Layer;
  readonly sources: readonly Source[];
  readonly looked: Looked;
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
  const { files, looked } = findFiles(tool, typed, context, absent);
  const sources = files.map((file) => readSource(file, tool, command, context));
  const variables = readEnvironment(command, context);
  const layers = [...sources.flatMap(({ layers }) => layers), variables, { assignments: typed }];
  return { layers, variables, sources, looked };
}
