// Offers what the user probably meant: the wrong case, an abbreviation or a typo.

import { either } from './wording.js';

const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 3;
/** The share of a word that edits must leave, or every short word would be near every other. */
const LEAST_KEPT = 0.4;

/** ` (did you mean --league-name?)`, or nothing when no candidate is near. */
export function didYouMean(
  word: string,
  candidates: readonly string[],
  spell: (name: string) => string = String,
): string {
  const near = nearest(word, candidates).slice(0, MOST_SUGGESTIONS);
  return near.length > 0 ? ` (did you mean ${either(near.map(spell))}?)` : '';
}

export function nearest(written: string, candidates: readonly string[]): string[] {
  const word = fold(written);
  const same = candidates.filter((name) => fold(name) === word);
  if (same.length > 0 || word.length < 2) return same;

  const longer = candidates.filter((name) => fold(name).startsWith(word));
  if (longer.length > 0) return longer;

  const typos = [...new Set(candidates)]
    .filter((name) => name.length > 1 && Math.abs(name.length - word.length) <= MOST_EDITS)
    .map((name) => ({ name, edits: editDistance(word, name) }))
    .filter(({ name, edits }) => 1 - edits / Math.max(name.length, word.length) > LEAST_KEPT);
  const fewest = Math.min(MOST_EDITS, ...typos.map(({ edits }) => edits));
  return typos
    .flatMap(({ name, edits }) => (edits === fewest ? name : []))
    .sort((a, b) => a.localeCompare(b));
}

function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

/** Counts insertions, deletions, replacements, and swaps of two neighbours. */
function editDistance(from: string, to: string): number {
  const table: number[][] = [];
  const at = (row: number, column: number): number =>
    row === 0 || column === 0 ? row + column : (table[row]?.[column] ?? Infinity);
  for (let row = 1; row <= from.length; row++) {
    const cells: number[] = (table[row] = []);
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1]),
        isSwap ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}
