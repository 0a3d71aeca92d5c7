// Runs a project's JavaScript file, under `allowCode`, and gives what it exports as a tree.

import { causeOf, userMistake, type Origin } from '../../messages/wording.js';
import type { ConfigFile } from '../files/read.js';
import { DEEPEST, tooDeep, type TreeNode } from '../mappings/tree.js';

export function runFile({ path, name }: ConfigFile): TreeNode {
  let exported: unknown;
  try {
    exported = process.getBuiltinModule('node:module').createRequire(path)(path);
  } catch (error) {
    throw userMistake(name, `running it failed: ${causeOf(error).split('\n', 1).join('')}`);
  }
  const isModule = Object.prototype.toString.call(exported) === '[object Module]';
  return treeOfValue(isModule ? (exported as { default?: unknown }).default : exported, name);
}

function treeOfValue(value: unknown, origin: Origin, depth = 0): TreeNode {
  if (depth > DEEPEST) throw tooDeep(origin);
  const child = (item: unknown): TreeNode => treeOfValue(item, origin, depth + 1);
  if (value === null) return { kind: 'null', origin };
  if (Array.isArray(value)) return { kind: 'list', items: value.map(child), origin };
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return { kind: 'text', text: String(value), quoted: true, origin };
  }
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    throw userMistake(
      origin,
      'it must export only text, numbers, booleans, lists and plain objects',
    );
  }
  const defined = Object.entries(value as object).filter(([, item]) => item !== undefined);
  const pairs = new Map(defined.map(([key, item]) => [key, { origin, value: child(item) }]));
  return { kind: 'map', pairs, origin };
}
