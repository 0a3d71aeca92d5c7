// The second step of an edit: takes out the keys and items that are not wanted.

import type { Entry, Layout, Place } from './layout.js';
import { erase, insert, lineEnd, lineStart, type Splice } from './splices.js';
import { isMap, type Wanted } from './plan.js';

export function prune(layout: Layout, place: Place, wanted: Wanted, holder?: Entry): Splice[] {
  const { entries, isBlock } = place;
  const stays = entries.map((entry, index) => isWanted(entry, index, wanted));
  const lastKept = stays.lastIndexOf(true);
  const endsInComma = entries.at(-1)?.comma !== undefined;

  const splices = entries.flatMap((entry, index) => {
    const { key, value, comma } = entry;
    const inner = isMap(wanted) && key !== undefined ? wanted.pairs.get(key) : undefined;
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

function isWanted({ key }: Entry, index: number, wanted: Wanted): boolean {
  if (!isMap(wanted)) return Array.isArray(wanted) && index < wanted.length;
  if (key === undefined || !wanted.pairs.has(key)) return wanted.isPart;
  return wanted.pairs.get(key) !== undefined;
}
