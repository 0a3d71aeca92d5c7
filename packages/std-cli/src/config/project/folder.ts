// Reads the project file that one folder has for a tool or a suite.

import { lstatSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { printable } from '../../messages/wording.js';
import type { Tool } from '../../model/model.js';
import { shortPath, variable, type Context, type Looked } from '../context.js';
import { exists, readConfigFile, type ConfigDocument } from '../files/read.js';
import { documentsOf, mappings } from '../mappings/on-demand.js';
import { runFile } from './code.js';
import { projectFileNames } from './names.js';

export interface Search {
  readonly tool: Tool;
  readonly context: Context;
  readonly looked: Looked;
  /** The user's own files, which have their place already. */
  readonly skipped: ReadonlySet<string>;
  /** Whether another user's files are ignored. */
  readonly ownOnly: boolean;
}

const FOREIGN = 'belongs to another user';

/** The file's imports and then the file, or nothing if the folder has no file for `name`. */
export function documentsIn(
  folder: string,
  name: string,
  search: Search,
): ConfigDocument[] | undefined {
  const { tool, context, looked } = search;
  const paths = projectFileNames({ name, rc: tool.rc }).map((fileName) => join(folder, fileName));
  for (const path of paths) {
    if (search.skipped.has(path) || !exists(path)) continue;
    const isIgnored = search.ownOnly && isForeign(path, context);
    const isPackage = basename(path) === 'package.json';
    const part = isPackage && partOfPackage(path, name, !isIgnored, context);
    if (isPackage && !part) continue;
    if (isIgnored) {
      const warning = `${printable(shortPath(path, context))}: ignored, since it ${FOREIGN}`;
      if (looked.get(path) !== FOREIGN) context.warn(warning);
      looked.set(path, FOREIGN);
      continue;
    }

    looked.set(path, true);
    if (part) return mappings().withImports(part, tool, context);
    const file = readConfigFile(path, context);
    if (!file.isRegular) return undefined;
    // No file but one that is found under such a name is ever run.
    if (!/\.[cm]?js$/.test(path)) return documentsOf(file, tool, context);
    const { withImports, withRoot } = mappings();
    return withImports(withRoot(file, runFile(file)), tool, context);
  }
  // The first name stands for them all. A package.json may have been read for another name.
  const isListed = paths.slice(0, -1).some((path) => looked.has(path));
  if (!isListed) looked.set(paths[0] as string, false);
  return undefined;
}

/** A package.json that is broken or huge is someone else's problem, unless it has this name in it. */
function partOfPackage(
  path: string,
  name: string,
  isOurs: boolean,
  context: Context,
): ConfigDocument | undefined {
  let isMentioned = false;
  try {
    const file = statSync(path).isFile() && readConfigFile(path, context);
    if (!file || !file.text.includes(JSON.stringify(name))) return undefined;
    isMentioned = true;
    const whole = mappings().parseTree(file);
    const part = whole.kind === 'map' ? whole.pairs.get(name) : undefined;
    return part && mappings().packagePart(file, name, part.value);
  } catch (error) {
    if (isMentioned && isOurs) throw error;
    return undefined;
  }
}

/** As in git, root also trusts the user who ran sudo. Both a link and its target must be ours. */
function isForeign(path: string, { env }: Context): boolean {
  const user = process.geteuid?.();
  // Windows has no owner to compare with.
  if (user === undefined) return false;
  const trusted = [user, user === 0 ? Number(variable(env, 'SUDO_UID')) : user];
  return [lstatSync, statSync].some((stat) => {
    try {
      return !trusted.includes(stat(path).uid);
    } catch {
      // Reading it will say what is wrong.
      return false;
    }
  });
}
