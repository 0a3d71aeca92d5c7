// Tells JSON from YAML by the text alone.

import type { FileText } from '../files/read.js';
import { parseJson } from './json.js';
import type { TreeNode } from './tree.js';
import { parseYaml } from './yaml.js';

export function parseTree(file: FileText): TreeNode {
  return parse(file).tree;
}

export function parse(file: FileText): { tree: TreeNode; isJson: boolean } {
  // JSON's comment at the start, or a brace and then a quoted key, such a comment or the end.
  if (!/^[\s\x85\u200b]*(?:\/[/*]|\{[\s\x85\u200b]*["/}])/.test(file.exact)) {
    return { tree: parseYaml(file), isJson: false };
  }
  const result = parseJson(file);
  if ('tree' in result) return { tree: result.tree, isJson: true };
  try {
    if (result.mayBeYaml) return { tree: parseYaml(file, opensAsJson(file)), isJson: false };
  } catch {
    // The file starts as JSON, so that is the mistake to name.
  }
  throw result.mistake;
}

/** YAML too may open so, as in `{"top": 3} # mine`. */
export function opensAsJson({ exact }: FileText): boolean {
  return /^\s*(?:\{\s*["/}]|\/[/*](?![^\s:{]*\s*:))/.test(exact);
}
