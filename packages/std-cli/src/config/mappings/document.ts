// A config file with its mapping parsed, and with the files that it imports.

import type { Tool } from '../../model/model.js';
import type { Context } from '../context.js';
import { isMapping, type ConfigDocument, type ConfigFile } from '../files/read.js';
import { followImports } from './imports.js';
import { parseTree } from './parse.js';
import { rootOf, type TreeNode } from './tree.js';

/** The file's imports in their order, and then the file. */
export function withImports(own: ConfigDocument, tool: Tool, context: Context): ConfigDocument[] {
  if (!own.root?.pairs.has('$import')) return [own];
  return followImports(own, (file) => documentOf(file, tool, context), context);
}

export function withRoot(file: ConfigFile, tree: TreeNode): ConfigDocument {
  return { ...file, root: rootOf(tree) };
}

/** What a package file has under one name. Each name's part counts as a file of its own. */
export function packagePart(file: ConfigFile, name: string, part: TreeNode): ConfigDocument {
  return withRoot({ ...file, id: `${file.id}:${name}` }, part);
}

/** Without its imports. */
export function documentOf(file: ConfigFile, { name }: Tool, context: Context): ConfigDocument {
  if (!isMapping(file)) return file;
  const whole = withRoot(file, parseTree(file));
  // A released meaning, and the one case in which a file's name counts.
  const part = /[/\\]package(?:\.[^./\\]*)?$/.test(file.path) && whole.root?.pairs.get(name);
  if (!part || part.value.kind !== 'map') return whole;
  context.warn(`${part.origin}: only the key '${name}' is read, since the file is named package`);
  return packagePart(file, name, part.value);
}
