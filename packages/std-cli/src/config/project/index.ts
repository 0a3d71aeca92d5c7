// Finds a project's files. Loaded only for a tool whose author asked for them.

import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../messages/errors.js';
import { causeOf, userMistake } from '../../messages/wording.js';
import type { Tool } from '../../model/model.js';
import type { Context, Looked } from '../context.js';
import type * as Explorer from '../files/explorer.js';
import { exists, type ConfigDocument } from '../files/read.js';
import { documentsIn, type Search } from './folder.js';

const explorer = (): typeof Explorer => require('../files/explorer.js') as typeof Explorer;

/** From lowest to highest precedence. It skips the files in `looked`, so that the home folder's are not read twice. */
export function searchProject(tool: Tool, looked: Looked, context: Context): ConfigDocument[] {
  const isRepository = tool.rc && tool.rc.project === 'repository';
  const search = { tool, context, looked, skipped: new Set(looked.keys()), ownOnly: isRepository };
  try {
    // This throws if the working directory has been deleted.
    return (isRepository ? inRepository : nearest)(resolve(context.cwd), search);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw userMistake('the search for a project file', causeOf(error));
  }
}

/** The first file from the working directory up to the nearest package.json. */
function nearest(cwd: string, search: Search): ConfigDocument[] {
  let found: ConfigDocument[] | undefined;
  const choose = (folder: string): string | undefined => {
    found ??= documentsIn(folder, search.tool.name, search);
    return found?.at(-1)?.path;
  };
  explorer()
    .explorerFor({ choose, load: () => ({}) })
    .search(cwd);
  return found ?? [];
}

/** In each folder the suites' files, and then the tool's. */
function inRepository(cwd: string, search: Search): ConfigDocument[] {
  const { tool } = search;
  const suites = tool.suites.filter(({ name }) => name !== tool.name);
  return foldersDownTo(cwd).flatMap((folder) => [
    ...suites.flatMap((suite) =>
      (documentsIn(folder, suite.name, search) ?? []).map((document) => ({ ...document, suite })),
    ),
    ...(documentsIn(folder, tool.name, search) ?? []),
  ]);
}

/** `.git` is a file in a worktree or a submodule. Outside a repository, no folder above counts. */
function foldersDownTo(cwd: string): string[] {
  const folders: string[] = [];
  for (let folder = cwd; folder !== folders[0]; folder = dirname(folder)) {
    folders.unshift(folder);
    if (exists(join(folder, '.git'))) return folders;
  }
  return [cwd];
}
