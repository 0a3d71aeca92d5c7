// Reads one file, of either format, for the command that runs.

import { dirname } from 'node:path';
import { located } from '../messages/wording.js';
import type { Command, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import type { Layer } from '../parse/assignment.js';
import type { Audience, Context, Reading } from './context.js';
import { mappings } from './files/find.js';
import type { ConfigDocument } from './mappings/index.js';
import { readOptionLines } from './option-lines/read.js';

export interface Source extends Reading {
  readonly file: ConfigDocument;
}

const MOST_WARNINGS = 10;

export function readSource(
  file: ConfigDocument,
  tool: Tool,
  command: Command,
  context: Context,
): Source {
  const audience = audienceOf(file, tool, command, context);
  const { layers, profiles } = readingOf(file, audience, context);
  return { file, layers: inFolder(layers, file), profiles };
}

export function readingOf(file: ConfigDocument, audience: Audience, context: Context): Reading {
  return file.root
    ? mappings().readMapping(file.root, audience, context)
    : readOptionLines(file, audience, context);
}

/** A pipe has no folder of its own, so its paths start where the user is. */
export function inFolder(layers: readonly Layer[], { path, isRegular }: ConfigDocument): Layer[] {
  return layers.map((layer) => ({ ...layer, folder: isRegular ? dirname(path) : undefined }));
}

export function audienceOf(
  { name, suite }: Pick<ConfigDocument, 'name' | 'suite'>,
  { root, rc }: Tool,
  command: Command,
  context: Context,
): Audience {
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
