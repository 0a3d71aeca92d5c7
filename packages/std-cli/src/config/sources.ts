// Reads the config files, of either format, for the command that runs.

import { dirname } from 'node:path';
import { located } from '../messages/wording.js';
import type { Command, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import type { Context, FileLayers, Looked, Scope } from './context.js';
import { findFiles } from './files/find.js';
import type { ConfigDocument } from './files/read.js';
import { mappings } from './mappings/on-demand.js';
import { readOptionLines } from './option-lines/read.js';

export interface Source extends FileLayers {
  readonly file: ConfigDocument;
}

export interface ConfigFiles {
  /** From lowest to highest precedence. */
  readonly sources: readonly Source[];
  readonly looked: Looked;
}

const MOST_WARNINGS = 10;

/** `absent` is a file that saving is about to create. */
export function readFiles(
  tool: Tool,
  command: Command,
  typed: readonly Assignment[],
  context: Context,
  absent?: string,
): ConfigFiles {
  const { files, looked } = findFiles(tool, typed, context, absent);
  return { sources: files.map((file) => readSource(file, tool, command, context)), looked };
}

export function readSource(
  file: ConfigDocument,
  tool: Tool,
  command: Command,
  context: Context,
): Source {
  const scope = scopeOf(file, tool, command, context);
  const { layers, profiles } = layersIn(file, scope, context);
  return { file, layers: inFolder(layers, file), profiles };
}

export function layersIn(file: ConfigDocument, scope: Scope, context: Context): FileLayers {
  return file.root
    ? mappings().readMapping(file.root, scope, context)
    : readOptionLines(file, scope, context);
}

/** A pipe has no folder of its own, so its paths start where the user is. */
export function inFolder(layers: readonly Layer[], { path, isRegular }: ConfigDocument): Layer[] {
  return layers.map((layer) => ({ ...layer, folder: isRegular ? dirname(path) : undefined }));
}

export function scopeOf(
  { name, suite }: Pick<ConfigDocument, 'name' | 'suite'>,
  { root, rc }: Tool,
  command: Command,
  context: Context,
): Scope {
  let count = 0;
  return {
    lineage: suite ? [suite.root] : lineageOf(root, command),
    isShared: suite !== undefined,
    hasProfiles: Boolean(rc && rc.profiles),
    warn(origin, why) {
      if (count < MOST_WARNINGS) context.warn(located(origin, why()));
      if (count++ === MOST_WARNINGS) context.warn(`${name}: further warnings are not shown`);
    },
  };
}
