// A mapping as a tree whose values are still text, so that the spec can decide their types.

import { userMistake, type Origin } from '../../messages/wording.js';

export type TreeNode = { readonly origin: Origin } & (
  | { readonly kind: 'text'; readonly text: string; readonly quoted: boolean }
  | { readonly kind: 'null' }
  | { readonly kind: 'list'; readonly items: readonly TreeNode[] }
  | { readonly kind: 'map'; readonly pairs: ReadonlyMap<string, Pair> }
);

export type MapNode = Extract<TreeNode, { kind: 'map' }>;

export interface Pair {
  /** The key's line, which need not be the value's. */
  readonly origin: Origin;
  readonly value: TreeNode;
}

export const DEEPEST = 32;

/** The tree of what a project's JavaScript file exports. */
export function treeOfValue(value: unknown, origin: Origin, depth = 0): TreeNode {
  if (depth > DEEPEST) throw userMistake(origin, `it nests more than ${DEEPEST} levels deep`);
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
