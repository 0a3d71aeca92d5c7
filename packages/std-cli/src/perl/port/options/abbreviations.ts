// Keeps each abbreviation that Perl took, where a standard option or a new long name is in its way.
// It asks the real parser, so it holds whatever standard options there are.

import { either } from '../../../messages/wording.js';
import { dialectOf } from '../../../model/dialect.js';
import { groupBy } from '../../../model/group-by.js';
import { flagOf } from '../../../model/model.js';
import { findLetter, findName, namesOf, type Names, type Target } from '../../../parse/names.js';
import type { Report } from '../notes.js';
import type { Draft } from './drafts.js';
import { byStart, negationsOf } from './spellings.js';
import { tableOf } from './table.js';

/** A word that the tool does not yet read as Perl did. */
interface Mismatch {
  readonly word: string;
  readonly target: Target;
}

export function withAbbreviations(
  drafts: readonly Draft[],
  abbreviations: ReadonlyMap<string, string>,
  words: readonly string[],
  report: Report,
): Draft[] {
  const fix = (
    current: readonly Draft[],
    change: (draft: Draft, own: Mismatch[]) => Draft,
  ): Draft[] => {
    const mismatches = mismatchesOf(current, abbreviations, words);
    const byOption = [...groupBy(mismatches, ({ target }) => target.option)];
    const byName = new Map(
      byOption.flatMap(([{ names }, own]) => names.map((name) => [name, own])),
    );
    return current.map((draft) => {
      const own = byName.get(draft.names[0] ?? '') ?? [];
      return own.length > 0 ? change(draft, own) : draft;
    });
  };
  const bundles = dialectOf(words).singleDash !== 'name';
  const typed = (word: string): string => (bundles ? `--${word}` : flagOf(word));

  const allNames = new Set(drafts.flatMap(({ names }) => names));
  const isName = (word: string): boolean => allNames.has(word);

  // A preset that is declared wins an abbreviation over one that is just there.
  const restated = fix(drafts, (draft, own) => {
    const shortest = own.find(({ word }) => word.length > 1);
    const remark = shortest && `Declared, so that ${typed(shortest.word)} is still short for it.`;
    return draft.preset ? { ...draft, isRestated: true, remark } : draft;
  });
  const aliased = fix(restated, (draft, own) => {
    const aliases = own
      .filter(
        ({ word, target }) =>
          !target.negated && !(draft.ending === '!' && negationsOf(word).some(isName)),
      )
      .map(({ word }) => word);
    // Most capitals follow from their small letters, but -H is a preset's.
    const needed = aliases.filter(
      (word) => !/^[A-GI-Z]$/.test(word) || !aliases.includes(word.toLowerCase()),
    );
    const remark = `Perl took ${either(needed.map(typed))} for this.`;
    return needed.length > 0 ? { ...draft, abbreviations: needed, remark } : draft;
  });
  // A negation can have no alias.
  const abbreviated = fix(aliased, (draft, own) => {
    const remark = `Perl took ${either(own.map(({ word }) => typed(word)))} for its negation.`;
    const details = { ...draft.details, abbreviate: true };
    return { ...draft, details, remark: [draft.remark, remark].join(' ').trim() };
  });
  return fix(abbreviated, (draft, own) => {
    for (const { word, target } of own) {
      const flag = `--${target.negated ? 'no-' : ''}${target.option.name}`;
      report(draft.spec, `${typed(word)} was short for ${flag}, and is not here`);
    }
    return draft;
  });
}

function mismatchesOf(
  drafts: readonly Draft[],
  abbreviations: ReadonlyMap<string, string>,
  words: readonly string[],
): Mismatch[] {
  const { model } = tableOf(drafts, words);
  const namesFor = narrowing(namesOf(model.options, model.dialect));
  return [...abbreviations].flatMap(([word, name]) => {
    // Under bundling_values, Perl took only -v for a spec that says V.
    const isLetter =
      model.dialect.singleDash === 'letter-and-value' && /^[a-z]$/.test(word) && name.length === 1;
    const [found, target] = [
      (isLetter ? findLetter : findName)(namesFor(word), word),
      findName(namesFor(name), name),
    ];
    const agrees = found?.option === target?.option && found?.negated === target?.negated;
    // Where case was ignored -H showed the help, and it may as well show the manual.
    const isManual = word === 'H' && target?.option.details.request === 'help';
    return agrees || isManual || !target ? [] : { word, target };
  });
}

/** The parser goes through all the names for each word, so it gets only those that start with it. */
function narrowing(names: Names): (word: string) => Names {
  const [spellings, inFull] = [names.spellings, names.inFull].map((targets) =>
    byStart(targets, ([name]) => name.toLowerCase()),
  );
  return (word) => ({
    ...names,
    spellings: new Map(spellings?.get(word.toLowerCase())),
    inFull: new Map(inFull?.get(word.toLowerCase())),
  });
}
