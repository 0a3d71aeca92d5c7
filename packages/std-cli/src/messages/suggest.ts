// Offers what the user probably meant.

import type * as NearSpellings from './near-spellings.js';
import { either } from './wording.js';

const MOST_SUGGESTIONS = 3;

/** ` (did you mean --league-name?)`, or nothing when no candidate is near. */
export function didYouMean(
  word: string,
  candidates: readonly string[],
  spell: (name: string) => string = String,
): string {
  const { nearest } = require('./near-spellings.js') as typeof NearSpellings;
  const near = nearest(word, candidates).slice(0, MOST_SUGGESTIONS);
  return near.length > 0 ? ` (did you mean ${either(near.map(spell))}?)` : '';
}
