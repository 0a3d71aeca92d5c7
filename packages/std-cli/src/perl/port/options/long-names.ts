// Gives a long name to each option that has only a letter, or whose key another option has.

import type { Dialect } from '../../../model/dialect.js';
import { keyOf, longestOf } from '../../../model/grammar.js';
import { STANDARD_OPTIONS } from '../../../model/standard.js';
import { describe, type Descriptions } from '../interface/descriptions.js';
import { longNameOf, variableOf } from '../interface/variable-names.js';
import { inventedName, type Report } from '../notes.js';
import type { Program } from '../reading/program.js';
import type { Draft } from './drafts.js';
import { fold, negationsOf, startsOf } from './spellings.js';

/** A name makes ambiguous each abbreviation that it starts with, and each needs an alias then. */
const MOST_ALIASES = 2;
const SAYS_NOTHING = /^(?:str|string|int|integer|num|number|val|value|arg|text)$/;

export function withLongNames(
  program: Program,
  descriptions: Descriptions,
  drafts: readonly Draft[],
  abbreviations: ReadonlyMap<string, string>,
  dialect: Dialect,
  report: Report,
): Draft[] {
  const claimsOf = (name: string, ending = ''): string[] =>
    [name, ...(ending === '!' ? negationsOf(name) : [])].map((next) => keyOf(fold(next, dialect)));
  // `'v=i' => \$verbose` may take the place of the preset, but nothing takes that of --version.
  const isVerboseFree = drafts.every(({ preset }) => preset !== 'verbose');
  const taken = new Set([
    ...STANDARD_OPTIONS.flatMap(({ name }) =>
      name === 'verbose' && isVerboseFree ? [] : claimsOf(name),
    ),
    ...drafts.flatMap(({ names, ending }) => names.flatMap((name) => claimsOf(name, ending))),
  ]);
  const keys = new Set<string>();

  return drafts.map((draft) => {
    const longest = longestOf(draft.names);
    const isKeyFree = !keys.has(keyOf(longest));
    keys.add(keyOf(longest));
    if (draft.preset || (longest.length > 1 && isKeyFree)) return draft;

    const placeholder = longNameOf(describe(descriptions, draft.names)?.placeholder ?? '');
    const isTelling = /^[=:]/.test(draft.ending) && !SAYS_NOTHING.test(placeholder ?? '');
    const variable = variableOf(program, draft.spec) ?? (isTelling ? placeholder : undefined);
    const stem = longest === '?' ? 'query' : longest;
    const isFree = (name: string): boolean =>
      name.length > longest.length &&
      !abbreviations.has(name) &&
      claimsOf(name, draft.ending).every((claim) => !taken.has(claim));
    const isCheap = (name: string): boolean =>
      startsOf(name).filter((start) => abbreviations.has(start)).length <= MOST_ALIASES;

    const candidates = [...(variable ? [variable, `${stem}-${variable}`] : []), `opt-${stem}`];
    let name = candidates.filter(isFree).find(isCheap);
    for (let number = 2; !name; number++) name = [`${stem}-${number}`].find(isFree);
    for (const claim of claimsOf(name, draft.ending)) taken.add(claim);
    report(draft.spec, inventedName(longest, name));
    return { ...draft, names: [...draft.names, name] };
  });
}
