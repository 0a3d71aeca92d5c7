// Turns specs into options that can stand side by side: each name once, and each value once.

import { quote } from '../../../messages/wording.js';
import type { Dialect } from '../../../model/dialect.js';
import { flagOf } from '../../../model/model.js';
import { longestOf } from '../../../model/grammar.js';
import { groupBy } from '../../../model/group-by.js';
import type { Spec } from '../interface/specs.js';
import type { Report } from '../notes.js';
import { byPlace } from '../reading/places.js';
import { fold, negationsOf, spellingsOf } from './spellings.js';

/** An option on its way from the script to the tool. */
export interface Draft {
  readonly names: readonly string[];
  readonly ending: string;
  /** The first spec that it comes from. */
  readonly spec: Spec;
  /** The preset that does its job. */
  readonly preset?: 'help' | 'man' | 'version' | 'verbose' | undefined;
  readonly details?: Readonly<Record<string, unknown>>;
  /** Words that Perl took as abbreviations, and that have to be names here. */
  readonly abbreviations?: readonly string[];
  /** A comment for the reader of the tool. */
  readonly remark?: string | undefined;
  /** Whether to declare it even though it adds nothing to its preset. */
  readonly isRestated?: boolean;
}

/** A variable with more specs than this is a bin for options that the script ignores. */
const MOST_SYNONYMS = 3;

export function draftsOf(specs: readonly Spec[], dialect: Dialect, report: Report): Draft[] {
  const spellings = spellingsOf(specs, dialect);
  const sharing = byPlace(specs, ({ place }) => place);
  const synonymsOf = ({ place }: Spec): readonly Spec[] =>
    sharing(place).length <= MOST_SYNONYMS ? sharing(place) : [];
  const namesakes = groupBy(specs, ({ names }) => longestOf(names));
  /** Specs for the same variable, and those that declare the same option again. */
  const twinsOf = (spec: Spec): Spec[] =>
    [...synonymsOf(spec), ...(namesakes.get(longestOf(spec.names)) ?? [])].filter(
      ({ ending }) => ending === spec.ending,
    );

  const drafts = new Map<Spec, Draft>();
  for (const spec of specs) {
    const kept = spec.names.filter((name) => {
      const meaning = spellings.get(fold(name, dialect));
      return meaning?.spec === spec && meaning.name === name;
    });
    const names = [...new Set(kept)];
    for (const name of spec.names) {
      const other = spellings.get(fold(name, dialect))?.spec;
      const isOverridable =
        spec.line === 0 || other === spec || !other || twinsOf(spec).includes(other);
      if (isOverridable) continue;
      const both = `${quote(written(spec))} and ${quote(written(other))} (line ${other.line})`;
      report(spec, `${both} both have ${flagOf(name)}, and the second of these gets it`);
    }

    const [twin] = twinsOf(spec).flatMap((other) => drafts.get(other) ?? []);
    if (twin) drafts.set(twin.spec, { ...twin, names: [...twin.names, ...names] });
    else if (names.length > 0) drafts.set(spec, { names, ending: spec.ending, spec });
  }
  return [...drafts.values()];
}

/**
 * A preset has no `--noNAME`, and nor has an option once another spec takes one of its negations.
 * The negations that Perl still took for it become a flag of their own.
 */
export function withNegationsApart(
  drafts: readonly Draft[],
  specs: readonly Spec[],
  dialect: Dialect,
  report: Report,
): Draft[] {
  const spellings = [...spellingsOf(specs, dialect)];
  const taken = new Set(drafts.flatMap(({ names }) => names.map((name) => fold(name, dialect))));
  const claimed = new Set<string>();
  return drafts.flatMap((draft): Draft[] => {
    if (draft.ending !== '!') return [draft];
    const own = draft.names.flatMap((name) => negationsOf(fold(name, dialect)));
    const isRequest = draft.preset !== undefined && draft.preset !== 'verbose';
    if (!isRequest && !own.some((spelling) => taken.has(spelling))) return [draft];

    const positive = { ...draft, ending: '' };
    const names = spellings
      .filter(([spelling, { negated }]) => negated && own.includes(spelling))
      .map(([spelling]) => spelling)
      .filter(
        (spelling) => !spelling.endsWith('?') && !claimed.has(spelling) && claimed.add(spelling),
      );
    if (names.length === 0) return [positive];
    if (!isRequest) {
      const flags = names.map(flagOf).join(', ');
      report(
        draft.spec,
        `${flags} is a flag of its own, as another spec has a negation of this one`,
      );
    }
    const spec = { ...draft.spec, names, place: undefined };
    const remark = isRequest ? 'Perl took these, and they ask for nothing.' : undefined;
    return [positive, { names, ending: '', spec, details: { hidden: true }, remark }];
  });
}

function written({ names, ending }: Spec): string {
  return names.join('|') + ending;
}
