// The second step of an edit: takes out the keys and items that the patch does not keep.

import type { Entry, Layout, Place } from './layout.js';
import { erase, insert, lineEnd, lineStart, type Splice } from './splices.js';
import { isMap, type Patch } from './plan.js';

export function prune(layout: Layout, place: Place, patch: Patch, holder?: Entry): Splice[] {
  const { entries, isBlock } = place;
  const stays = entries.map((entry, index) => isKept(entry, index, patch));
  const lastKept = stays.lastIndexOf(true);
  const endsInComma = entries.at(-1)?.comma !== undefined;

  const splices = entries.flatMap((entry, index) => {
    const { key, value, comma } = entry;
    const inner = isMap(patch) && key !== undefined ? patch.pairs.get(key) : undefined;
    const losesComma =
      comma !== undefined && (!stays[index] || (index === lastKept && !endsInComma));
    return [
      ...(stays[index] ? [] : erase(layout, entry)),
      ...(isBlock && !stays[index] ? outdent(layout, entry) : []),
      ...(inner === undefined ? [] : prune(layout, value, inner, entry)),
      ...(losesComma ? erase(layout, { start: comma, end: comma + 1 }) : []),
    ];
  });
  // With nothing below it, the key would have no mapping at all.
  return isBlock && holder && lastKept < 0
    ? [insert(holder.valueFrom, ' {}'), ...splices]
    : splices;
}

/** A comment that is left deeper than its key could become part of a block scalar above it. */
function outdent({ text, code }: Layout, { start, end }: Entry): Splice[] {
  const column = start - lineStart(code, start);
  return [...text.slice(start, lineEnd(code, end)).matchAll(/\n +/g)].flatMap(
    ({ 0: gap, index }) => {
      const [from, to] = [start + index + 1 + column, start + index + gap.length];
      return from < to ? { start: from, end: to, text: '' } : [];
    },
  );
}

function isKept({ key }: Entry, index: number, patch: Patch): boolean {
  if (!isMap(patch)) return Array.isArray(patch) && index < patch.length;
  if (key === undefined || !patch.pairs.has(key)) return patch.keepsOthers;
  return patch.pairs.get(key) !== undefined;
}
