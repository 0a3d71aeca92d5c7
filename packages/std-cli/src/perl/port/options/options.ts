// The way from a script's specs to the tool's table of options.

import { dialectOf } from '../../../model/dialect.js';
import { flagFor, flagOf } from '../../../model/model.js';
import { longestOf } from '../../../model/grammar.js';
import type { Call } from '../interface/calls.js';
import { defaultOf } from '../interface/defaults.js';
import { describe, descriptionsOf, type Descriptions } from '../interface/descriptions.js';
import type { Spec } from '../interface/specs.js';
import { actionsOf } from '../interface/uses.js';
import type { Report } from '../notes.js';
import { byPlace } from '../reading/places.js';
import { excerptOf, type Program } from '../reading/program.js';
import { withAbbreviations } from './abbreviations.js';
import { draftsOf, withNegationsApart, type Draft } from './drafts.js';
import { tableOf, type Table } from './table.js';
import { withLongNames } from './long-names.js';
import { withPresets } from './presets.js';
import { abbreviationsOf } from './spellings.js';

/** Callbacks that do just what their presets do. */
const LIKE_A_PRESET = /usage|help|perldoc|\bman\b|version|verbos/i;

const DOCUMENTS = [
  { preset: 'help', what: 'help' },
  { preset: 'man', what: 'manual' },
] as const;

/** `reached` are the calls that get to see the command line as it was typed. */
export function optionsOf(
  program: Program,
  specs: readonly Spec[],
  reached: readonly Call[],
  words: readonly string[],
  report: Report,
): Table {
  const dialect = dialectOf(words);
  const descriptions = descriptionsOf(program);
  const abbreviations = abbreviationsOf(specs, reached, dialect);

  const own = draftsOf(specs, dialect, report).flatMap((draft) =>
    withPresets(program, descriptions, draft),
  );
  const distinct = joinPresets(withNegationsApart(own, specs, dialect, report));
  const named = withLongNames(program, descriptions, distinct, abbreviations, dialect, report);
  const sharing = byPlace(named, ({ spec }) => spec.place);
  for (const draft of named) reportLosses(program, draft, sharing(draft.spec.place)[0], report);
  const detailed = named.map((draft) => withDetails(program, descriptions, draft, report));
  const complete = withAbbreviations(detailed, abbreviations, words, report);
  const table = tableOf(complete, words);
  const added = lostDocuments(table, specs, abbreviations, report);
  return added.length > 0 ? tableOf([...complete, ...added], words) : table;
}

/** A new name for the help or the manual, where the script's options have taken all of theirs. */
function lostDocuments(
  { model }: Table,
  [spec]: readonly Spec[],
  abbreviations: ReadonlyMap<string, string>,
  report: Report,
): Draft[] {
  const isFree = (name: string): boolean =>
    !abbreviations.has(name) && !model.options.some(({ names }) => names.includes(name));
  return DOCUMENTS.flatMap(({ preset, what }) => {
    if (!spec || flagFor(model, preset)) return [];
    let name = [what, `show-${what}`].find(isFree);
    for (let number = 2; !name; number++) name = [`${what}-${number}`].find(isFree);
    report(
      spec.call.token,
      `the name --${name} is invented for the ${what}, as --${preset} is taken`,
    );
    return { names: [name], ending: '', spec, preset };
  });
}

/** `h` and `help` may be two specs, and are one preset. */
function joinPresets(drafts: readonly Draft[]): Draft[] {
  return drafts.flatMap((draft) => {
    const alike = draft.preset ? drafts.filter(({ preset }) => preset === draft.preset) : [draft];
    const names = alike.flatMap((other) => other.names);
    const ending = alike.some((other) => other.ending === '!') ? '!' : draft.ending;
    return alike[0] === draft ? { ...draft, names, ending } : [];
  });
}

function withDetails(
  program: Program,
  descriptions: Descriptions,
  draft: Draft,
  report: Report,
): Draft {
  const { names, ending, spec, preset } = draft;
  if (draft.details || (preset && preset !== 'verbose')) return draft;
  const { help, placeholder } = describe(descriptions, names) ?? {};
  const value = defaultOf(program, { ...spec, ending }, labelOf(draft), report);
  const details = {
    ...(help && { help }),
    ...(placeholder && /^[=:][^%]*$/.test(ending) && { placeholder }),
    ...(value !== undefined && { default: value }),
    ...spec.details,
  };
  return { ...draft, details };
}

/** `first` is the first option that sets the same variable. */
function reportLosses(
  program: Program,
  draft: Draft,
  first: Draft | undefined,
  report: Report,
): void {
  const { code } = draft.spec;
  const [flag, source] = [labelOf(draft), excerptOf(program, code?.from ?? [])];
  if (draft.details) return;
  if (code && !draft.preset) {
    const what = code.kind === 'code' ? 'callback' : 'destination';
    report(draft.spec, `the ${what} of ${flag}: ${source}`);
  } else if (code && !actionsOf(program, draft.spec).some((next) => LIKE_A_PRESET.test(next))) {
    report(draft.spec, `${flag} is the preset, and does not run its callback: ${source}`);
  }
  if (first && first.spec !== draft.spec && !(first.preset && draft.preset)) {
    report(draft.spec, `${flag} and ${labelOf(first)} set one variable, but here each has its key`);
  }
}

function labelOf({ names, preset }: Draft): string {
  return flagOf(preset ?? longestOf(names));
}
