// Reads the config files, of either format, for the command that runs.

import { dirname } from 'node:path';
import { located } from '../messages/wording.js';
import type { Command, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import type { Context, FileLayers, Looked, Scope } from './context.js';
import { findFiles } from './files/find.js';
import { suiteAt } from './files/places.js';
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

function readSource(file: ConfigDocument, tool: Tool, command: Command, context: Context): Source {
  const scope = scopeOf(file, tool, command, context);
  const { layers, profiles } = layersIn(file, scope, context);
  // A pipe has no folder of its own, so its paths start where the user is.
  const folder = file.isRegular ? dirname(file.path) : undefined;
  const usable = (written: readonly Layer[]): Layer[] =>
    written.map((layer) => ({ ...layer, assignments: withoutIgnored(layer, scope), folder }));
  return {
    file,
    layers: usable(layers),
    profiles: new Map([...profiles].map(([name, read]) => [name, () => usable(read())])),
  };
}

/** All that the file says, also of the options that it may not set. */
export function layersIn(file: ConfigDocument, scope: Scope, context: Context): FileLayers {
  return file.root
    ? mappings().readMapping(file.root, scope, context)
    : readOptionLines(file, scope, context);
}

export function scopeOf(
  { name, path, suite }: Pick<ConfigDocument, 'name' | 'path' | 'suite'>,
  tool: Tool,
  command: Command,
  context: Context,
): Scope {
  const { root, rc } = tool;
  const ignored = command.options.filter(({ details }) => details.rc === false);
  let count = 0;
  return {
    lineage: suite ? [suite.root] : lineageOf(root, command),
    // `--rc` or `$import` may name a suite's file as if it were the tool's.
    isShared: (suite ?? suiteAt(path, tool, context)) !== undefined,
    hasProfiles: Boolean(rc && rc.profiles),
    ignores: (field) =>
      field.details.rc === false || ignored.some(({ spec }) => spec === field.spec),
    warn(origin, why) {
      if (count < MOST_WARNINGS) context.warn(located(origin, why()));
      if (count++ === MOST_WARNINGS) context.warn(`${name}: further warnings are not shown`);
    },
  };
}

function withoutIgnored({ assignments }: Layer, scope: Scope): Assignment[] {
  return assignments.filter(({ field, origin }, at) => {
    if (!scope.ignores(field)) return true;
    const last = assignments[at - 1];
    if (last?.field !== field || last.origin !== origin) {
      scope.warn(origin, () => `${field.label} is ignored, since a config file cannot set it`);
    }
    return false;
  });
}
