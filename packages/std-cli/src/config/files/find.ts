// Finds and loads the config files of a run, from lowest to highest precedence.

import { resolve } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { quote } from '../../messages/wording.js';
import type { SuiteModel, Tool } from '../../model/model.js';
import { requested, type Assignment } from '../../parse/assignment.js';
import { expandHome } from '../../values/home.js';
import { homeOf, type Context, type Looked } from '../context.js';
import { documentsOf } from '../mappings/on-demand.js';
import type * as Project from '../project/index.js';
import { existingFiles } from './existing.js';
import { readConfigFile, type ConfigDocument, type ConfigFile } from './read.js';

const project = (): typeof Project => require('../project/index.js') as typeof Project;

/** The file that `--rc` names, or false for `--no-rc`. The last of them decides. */
export function namedFile(
  typed: readonly Assignment[],
  context: Context,
): string | false | undefined {
  const last = requested(typed, 'rc', 'no-rc');
  if (last?.field.details.request !== 'rc') return last && false;
  const name = String(last.value);
  if (name === '') throw new UsageError('--rc needs the name of a file');
  // A shell leaves the ~ of --rc=~/file as it is.
  const path = expandHome(name, homeOf(context), (why) => {
    throw new UsageError(`--rc cannot be ${quote(name)}: ${why}`);
  });
  return resolve(context.cwd, path);
}

/** `absent` is a file that saving is about to create. */
export function findFiles(
  tool: Tool,
  typed: readonly Assignment[],
  context: Context,
  absent?: string,
): { files: ConfigDocument[]; looked: Looked } {
  const looked: Looked = new Map();
  const found: ConfigDocument[] = [];
  const keep = (files: readonly ConfigDocument[]): void => {
    for (const { path } of files) {
      // An import is listed before the file that names it.
      looked.delete(path);
      looked.set(path, true);
    }
    found.push(...files);
  };
  const add = (file: ConfigFile, suite?: SuiteModel): void => {
    const loaded = documentsOf(file, tool, context);
    keep(suite ? loaded.map((next) => ({ ...next, suite })) : loaded);
  };

  const named = namedFile(typed, context);
  if (named && named !== absent) add(readConfigFile(named, context, true));
  const existing = named === undefined ? existingFiles(tool, context, looked) : [];
  for (const { path, entry, suite } of existing) {
    if (path !== absent) add(readConfigFile(path, context, false, entry), suite);
  }
  if (named === undefined && tool.rc && tool.rc.project) {
    keep(project().searchProject(tool, looked, context));
  }

  // A file that is reached twice counts at its later place, where its single values won anyway.
  const latest = new Map(found.map((file) => [file.id, file]));
  const files = found.filter((file) => {
    const kept = latest.get(file.id) ?? file;
    if (kept.path !== file.path) looked.set(file.path, `the same file as ${kept.name}`);
    return kept === file;
  });
  return { files, looked };
}
