// Finds what the user probably meant: the wrong case, an abbreviation or a typo.

import { suggestSimilar } from '#commander/suggest';

export function nearest(word: string, candidates: readonly string[]): string[] {
  const wanted = fold(word);
  const same = candidates.filter((name) => fold(name) === wanted);
  if (same.length > 0 || wanted.length < 2) return same;

  const longer = candidates.filter((name) => fold(name).startsWith(wanted));
  if (longer.length > 0) return longer;

  const sentence = suggestSimilar(wanted, candidates);
  return /mean (?:one of )?(.*)\?\)$/.exec(sentence)?.[1]?.split(', ') ?? [];
}

function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}
