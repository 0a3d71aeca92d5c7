// Tells JSON from YAML by the text alone. Each parser loads only for a file that needs it.

import type { ConfigFile } from '../files/read.js';
import type * as Json from './json.js';
import type { TreeNode } from './tree.js';
import type * as Yaml from './yaml.js';

const json = (): typeof Json => require('./json.js') as typeof Json;
const yaml = (): typeof Yaml => require('./yaml.js') as typeof Yaml;

export type Source = Pick<ConfigFile, 'name' | 'exact'>;

export function parseTree(file: Source): TreeNode {
  return parse(file).tree;
}

export function parse(file: Source): { tree: TreeNode; isJson: boolean } {
  // JSON's comment at the start, or a brace and then a quoted key, such a comment or the end.
  if (!/^[\s\x85\u200b]*(?:\/[/*]|\{[\s\x85\u200b]*["/}])/.test(file.exact)) {
    return { tree: yaml().parseYaml(file), isJson: false };
  }
  const result = json().parseJson(file);
  if ('tree' in result) return { tree: result.tree, isJson: true };
  try {
    if (result.mayBeYaml) return { tree: yaml().parseYaml(file, opensAsJson(file)), isJson: false };
  } catch {
    // The file starts as JSON, so that is the mistake to name.
  }
  throw result.mistake;
}

/** YAML too may open so, as in `{"top": 3} # mine`. */
export function opensAsJson({ exact }: Source): boolean {
  return /^\s*(?:\{\s*["/}]|\/[/*](?![^\s:{]*\s*:))/.test(exact);
}
