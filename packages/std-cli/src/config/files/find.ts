// Finds and loads the files that speak to a run, from weakest to strongest.

import { dirname, resolve, sep } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import type { SuiteModel, Tool } from '../../model/model.js';
import { requested, type Assignment } from '../../parse/assignment.js';
import { homeOf, type Context, type Looked } from '../context.js';
import { documentsOf } from '../mappings/on-demand.js';
import type * as Project from '../project/index.js';
import { filesAt, placesOf } from './places.js';
import { entryAt, readConfigFile, type ConfigDocument, type ConfigFile } from './read.js';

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
  const home = name[0] === '~' && (name[1] === '/' || name[1] === sep) && homeOf(context);
  return home ? resolve(home, `.${name.slice(1)}`) : resolve(context.cwd, name);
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
      // An import is weaker than the file that names it, and is listed so.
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
  for (const place of named === undefined ? placesOf(tool) : []) {
    const paths = filesAt(place, context);
    const isThere = !place.path.endsWith('config') || mayHaveFolder(paths[0]);
    for (const path of paths) {
      looked.set(path, false);
      const entry =
        isThere && path !== absent && entryAt(path, () => looked.set(path, 'not allowed'));
      if (entry) add(readConfigFile(path, context, false, entry), place.suite);
    }
  }
  if (named === undefined && tool.rc && tool.rc.project) {
    keep(project().searchProject(tool, looked, context));
  }

  // A file that is reached twice counts at its stronger place, where its single values won anyway.
  const strongest = new Map(found.map((file) => [file.id, file]));
  const files = found.filter((file) => {
    const kept = strongest.get(file.id) ?? file;
    if (kept.path !== file.path) looked.set(file.path, `the same file as ${kept.name}`);
    return kept === file;
  });
  return { files, looked };
}

/** Most users have no folder for the tool, and one look at that saves four. */
function mayHaveFolder(file: string | undefined): boolean {
  let isClosed = false;
  return Boolean(file && (entryAt(dirname(file), () => (isClosed = true)) ?? isClosed));
}
