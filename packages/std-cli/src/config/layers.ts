// Finds a tool's config files and reads each into layers, from weakest to strongest.

import { dirname, resolve } from 'node:path';
import { UsageError } from '../messages/errors.js';
import type * as Mappings from './mappings/index.js';
import { lineageOf, type Command, type Tool } from '../model/model.js';
import type { Audience, Context, Looked, Reading } from './context.js';
import { readEnvironment } from './environment.js';
import { requested, type Assignment, type Layer } from '../parse/assignment.js';
import { exists, isMapping, readConfigFile } from './files/read.js';
import type { ConfigDocument } from './mappings/index.js';
import { readOptionLines } from './option-lines/read.js';
import { filesAt, placesOf } from './files/places.js';
import type * as Project from './project/index.js';

const project = (): typeof Project => require('./project/index.js') as typeof Project;
const mappings = (): typeof Mappings => require('./mappings/index.js') as typeof Mappings;

export interface Config {
  readonly layers: Layer[];
  /** Every file that was looked for, and whether it was read. */
  readonly looked: Looked;
}

/** Every layer, from weakest to strongest: the files, the variables, and last what was typed. */
export function readLayers(
  tool: Tool,
  command: Command,
  typed: readonly Assignment[],
  context: Context,
): Config {
  const { layers, looked } = readFiles(tool, command, rcChoice(typed), context);
  return {
    layers: [...layers, readEnvironment(command, context.env), { assignments: typed }],
    looked,
  };
}

/** The file that `--rc` names, or false for `--no-rc`. The last of them decides. */
function rcChoice(assignments: readonly Assignment[]): string | false | undefined {
  const last = requested(assignments, 'rc', 'no-rc');
  return last && last.field.details.request === 'rc' && String(last.value);
}

function readFiles(
  tool: Tool,
  command: Command,
  choice: string | false | undefined,
  context: Context,
): Config {
  const config: Config = { layers: [], looked: new Map() };
  const own: Audience = {
    lineage: lineageOf(tool.root, command),
    isShared: false,
    hasProfiles: Boolean(tool.rc && tool.rc.profiles),
    warn: (origin, why) => context.warn(`${origin}: ${why()}`),
  };

  const add = (documents: readonly ConfigDocument[], audience: Audience): void => {
    for (const document of documents) {
      config.looked.set(document.path, true);
      const reading = (
        document.root
          ? mappings().readMapping(document.root, audience, context)
          : readOptionLines(document, audience, context)
      ) as Layer[] | Reading;
      const layers = Array.isArray(reading) ? reading : reading.layers;
      config.layers.push(...layers.map((layer) => ({ ...layer, folder: dirname(document.path) })));
    }
  };
  const read = (path: string, audience: Audience, allowPipe = false): void => {
    const file = readConfigFile(path, context, allowPipe);
    add(isMapping(file) ? mappings().load(file, tool, context) : [file], audience);
  };

  if (choice === '') throw new UsageError('--rc needs the name of a file');
  if (choice) read(resolve(context.cwd, choice), own, true);
  if (choice !== undefined) return config;

  for (const place of placesOf(tool)) {
    const { suite } = place;
    const audience = suite && { ...own, lineage: [suite.root], isShared: true };
    for (const path of filesAt(place, context)) {
      if (exists(path)) read(path, audience ?? own);
      else config.looked.set(path, false);
    }
  }
  if (tool.rc && tool.rc.project) {
    add(project().searchProject(tool, config.looked, context), own);
  }
  return config;
}
