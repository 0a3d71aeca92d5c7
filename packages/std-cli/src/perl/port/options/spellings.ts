// Works out which words Getopt::Long took for which spec, abbreviations included.

import type { Dialect } from '../../../model/dialect.js';
import type { Call } from '../interface/calls.js';
import type { Spec } from '../interface/specs.js';

interface Meaning {
  readonly spec: Spec;
  /** As the spec has it. */
  readonly name: string;
  readonly negated: boolean;
}

/** By spelling, in lower case where case is ignored. */
type Spellings = ReadonlyMap<string, Meaning>;

/** Within a call the last spec with a name gets it. Among calls the first does, as it runs first. */
export function spellingsOf(specs: readonly Spec[], dialect: Dialect): Spellings {
  const spellings = new Map<string, Meaning>();
  for (const spec of specs) {
    for (const name of spec.names) {
      const folded = fold(name, dialect);
      for (const spelling of [folded, ...(spec.ending === '!' ? negationsOf(folded) : [])]) {
        const owner = spellings.get(spelling)?.spec ?? spec;
        if (owner.call !== spec.call) continue;
        spellings.set(spelling, { spec, name, negated: spelling !== folded });
      }
    }
  }
  return spellings;
}

/** Each word that Perl took in place of a name, with that name as the spec has it. */
export function abbreviationsOf(
  specs: readonly Spec[],
  reached: readonly Call[],
  dialect: Dialect,
): Map<string, string> {
  const meanings = new Map(spellingsOf(specs, dialect));
  for (const call of dialect.abbreviate ? reached : []) {
    const own = spellingsOf(
      specs.filter((spec) => spec.call === call),
      dialect,
    );
    for (const [start, all] of byStart(own, ([spelling]) => spelling)) {
      const meaning = onlyOf(all.map(([, next]) => next));
      if (meaning && !meanings.has(start)) meanings.set(start, meaning);
    }
  }
  // Longer words are taken in any case by themselves, but -H would go to the preset.
  for (const [word, meaning] of [...meanings]) {
    const capital = word.toUpperCase();
    if (word.length === 1 && fold(capital, dialect) === word) meanings.set(capital, meaning);
  }
  const pairs = [...meanings].map(([word, { name, negated }]) => {
    const no = word.startsWith('no-') ? 'no-' : 'no';
    return [word, negated ? no + name : name] as const;
  });
  return new Map(pairs.filter(([word, name]) => word !== name));
}

export function negationsOf(name: string): string[] {
  return [`no${name}`, `no-${name}`];
}

/** Under bundling, `ignore_case` leaves letters alone. */
export function fold(name: string, { ignoreCase, singleDash }: Dialect): string {
  const bundles = singleDash === 'bundle' || singleDash === 'name-or-bundle';
  const keep = ignoreCase === 'never' || (ignoreCase === 'long' && bundles && name.length === 1);
  return keep ? name : name.toLowerCase();
}

/** `a`, `al` and `all`. */
export function startsOf(word: string): string[] {
  return Array.from({ length: word.length }, (_, index) => word.slice(0, index + 1));
}

/** Each item under every start of its word. */
export function byStart<Item>(
  items: Iterable<Item>,
  wordOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const start of startsOf(wordOf(item))) {
      if (!groups.get(start)?.push(item)) groups.set(start, [item]);
    }
  }
  return groups;
}

function onlyOf(all: readonly Meaning[]): Meaning | undefined {
  const distinct: Meaning[] = [];
  for (const one of all) {
    if (distinct.some(({ spec, negated }) => spec === one.spec && negated === one.negated)) {
      continue;
    }
    if (distinct.push(one) > 2) return undefined;
  }
  const [only, another] =
    distinct.length === 2
      ? distinct.filter(({ spec, negated }) => !spec.yields || negated)
      : distinct;
  return another ? undefined : only;
}
