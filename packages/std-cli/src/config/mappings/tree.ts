// A mapping as a tree whose values are still text, so that the spec can decide their types.

import type { UsageError } from '../../messages/errors.js';
import { quote, userMistake, type Origin } from '../../messages/wording.js';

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

export function tooDeep(origin: Origin): UsageError {
  return userMistake(origin, `it nests more than ${DEEPEST} levels deep`);
}

export function givenTwice(key: string, origin: Origin): UsageError {
  return userMistake(origin, `the key ${quote(key)} is given twice`);
}

/** Whether nothing at all stands after a key, or JSON's `null`. */
export function isEmpty(node: TreeNode): boolean {
  return node.kind === 'null' || (node.kind === 'text' && !node.quoted && node.text === '');
}

/** The mapping that a key must have, if it has anything. */
export function mappingIn(
  pair: Pair | undefined,
  subject: string,
  of: string,
): MapNode | undefined {
  if (!pair || isEmpty(pair.value)) return undefined;
  if (pair.value.kind === 'map') return pair.value;
  throw userMistake(pair.origin, `${subject} takes a mapping of ${of}`);
}

export function rootOf(tree: TreeNode): MapNode {
  if (tree.kind === 'map') return tree;
  throw userMistake(tree.origin, "expected 'name: value' pairs, with a space after each colon");
}
