// Finds and loads the config files of a run, from lowest to highest precedence.

import type { Stats } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { quote } from '../../messages/wording.js';
import type { SuiteModel, Tool } from '../../model/model.js';
import { requested, type Assignment } from '../../parse/assignment.js';
import { expandHome } from '../../values/home.js';
import { homeOf, type Context, type Looked } from '../context.js';
import { documentsOf } from '../mappings/on-demand.js';
import type * as Project from '../project/index.js';
import { extensionsOf, pathsOf, placesOf, type Place } from './places.js';
import { entryAt, readConfigFile, Unreadable } from './read.js';
import type { ConfigDocument, ConfigFile } from './read.js';

const project = (): typeof Project => require('../project/index.js') as typeof Project;

/** The file that `--rc` names, or false for `--no-rc`. The last of them decides, or else a variable. */
export function namedFile(
  typed: readonly Assignment[],
  context: Context,
): string | false | undefined {
  const last = requested(typed, 'rc', 'no-rc');
  if (!last) return /^(?:|0|false)$/.test(context.env['STD_CLI_NO_RC'] ?? '') ? undefined : false;
  if (last.field.details.request !== 'rc') return false;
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
  for (const place of named === undefined ? placesOf(tool) : []) {
    for (const stem of pathsOf(place, context)) {
      for (const [path, entry] of entriesAt(stem, place, looked)) {
        const file = path !== absent && readFound(path, entry, place, looked, context);
        if (file) add(file, place.suite);
      }
    }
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

/** No user can mend a system file, and the XDG specification has one that cannot be read skipped. */
function readFound(
  path: string,
  entry: Stats,
  { owner }: Place,
  looked: Looked,
  context: Context,
): ConfigFile | undefined {
  try {
    return readConfigFile(path, context, false, entry);
  } catch (error) {
    if (owner !== 'system' || !(error instanceof Unreadable)) throw error;
    context.warn(`${error.message}; it is skipped`);
    looked.set(path, 'cannot be read');
    return undefined;
  }
}

/** The files that are there, of those that `stem` stands for. A place with none is noted once. */
function entriesAt(stem: string, place: Place, looked: Looked): Map<string, Stats> {
  const entries = new Map<string, Stats>();
  let isRefused = false;
  const look = (path: string): Stats | undefined => entryAt(path, () => (isRefused = true));
  // Few machines have a folder for the tool, and one look at that saves four.
  const mayHaveFiles = !stem.endsWith(`${sep}config`) || look(dirname(stem));
  for (const extension of mayHaveFiles ? extensionsOf(place) : []) {
    const entry = look(stem + extension);
    if (entry) entries.set(stem + extension, entry);
  }
  if (entries.size === 0) looked.set(stem, isRefused && 'not allowed');
  return entries;
}
