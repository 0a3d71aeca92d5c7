// Finds a tool's config files and reads each into layers, from weakest to strongest.

import { resolve } from 'node:path';
import { UsageError } from '../messages/errors.js';
import type * as Mappings from './mappings/index.js';
import { lineageOf, type Command, type Tool } from '../model/model.js';
import type { Audience, Context, Layer } from './context.js';
import { exists, isMapping, readConfigFile } from './files/read.js';
import type { ConfigDocument } from './mappings/index.js';
import { readOptionLines } from './option-lines/read.js';
import { filesAt, placesOf, projectFileNames } from './files/places.js';

const mappings = (): typeof Mappings => require('./mappings/index.js') as typeof Mappings;

export interface Config {
  readonly layers: Layer[];
  /** Every file that was looked for, and whether it was read. */
  readonly looked: Map<string, boolean>;
}

/** `choice` is the file that `--rc` names, or false for `--no-rc`. */
export function readFiles(
  tool: Tool,
  command: Command,
  choice: string | false | undefined,
  context: Context,
): Config {
  const config: Config = { layers: [], looked: new Map() };
  const own: Audience = { lineage: lineageOf(tool.root, command), dialect: tool.dialect };

  const add = (documents: readonly ConfigDocument[], audience: Audience): void => {
    for (const document of documents) {
      config.looked.set(document.path, true);
      const layers =
        'root' in document
          ? mappings().readMapping(document.root, audience, context)
          : readOptionLines(document, audience, context);
      config.layers.push(...layers);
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
    const audience = suite && {
      lineage: [{ path: [], options: suite.options, commands: new Map() }],
      dialect: suite.dialect,
    };
    for (const path of filesAt(place, context)) {
      if (exists(path)) read(path, audience ?? own);
      else config.looked.set(path, false);
    }
  }
  if (projectFileNames(tool).length > 0) {
    add(mappings().searchProject(tool, config.looked, context), own);
  }
  return config;
}
