// Checks an edited file against the one before it: only what the patch says may differ.

import type { Origin } from '../../../messages/wording.js';
import type { Pair, TreeNode } from '../tree.js';
import { inline } from './render.js';
import { isMap, type Patch } from './plan.js';

export interface Difference {
  readonly key: string;
  readonly origin: Origin;
}

/** The tree that the edited file should have. */
export function expected(before: TreeNode | undefined, patch: Patch, origin: Origin): TreeNode {
  if (Array.isArray(patch)) {
    return { kind: 'list', items: patch.map((item) => expected(undefined, item, origin)), origin };
  }
  if (!isMap(patch)) {
    const text = typeof patch === 'string' ? patch : inline(patch, { isJson: true, step: '' });
    return { kind: 'text', text, quoted: true, origin };
  }
  if (before && patch.keepsOthers && patch.pairs.size === 0) return before;
  const pairs = new Map<string, Pair>(
    patch.keepsOthers && before?.kind === 'map' ? before.pairs : [],
  );
  for (const [key, value] of patch.pairs) {
    const old = pairs.get(key);
    const at = old?.origin ?? origin;
    if (value === undefined) pairs.delete(key);
    else pairs.set(key, { origin: at, value: expected(old?.value, value, at) });
  }
  return { kind: 'map', pairs, origin };
}

/** The innermost key at which two trees first differ. */
export function difference(
  one: TreeNode | undefined,
  other: TreeNode | undefined,
  at: Difference,
): Difference | undefined {
  if (one?.kind === 'map' && other?.kind === 'map') {
    for (const [key, { origin }] of new Map([...other.pairs, ...one.pairs])) {
      const found = difference(one.pairs.get(key)?.value, other.pairs.get(key)?.value, {
        key,
        origin,
      });
      if (found) return found;
    }
    return undefined;
  }
  if (one?.kind === 'list' && other?.kind === 'list') {
    const isSame = one.items.length === other.items.length;
    return isSame && !one.items.some((item, index) => difference(item, other.items[index], at))
      ? undefined
      : at;
  }
  if (one?.kind === 'text' && other?.kind === 'text') {
    return one.text === other.text ? undefined : at;
  }
  return one?.kind === other?.kind ? undefined : at;
}
