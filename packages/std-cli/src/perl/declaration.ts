// Puts entries together as the options and settings of a tool.

import { didYouMean } from '../messages/suggest.js';
import type { AnyDetails, Settings } from '../model/declaration.js';
import type { ConfigureWord } from '../model/dialect.js';
import { flagOf } from '../model/model.js';
import { keyOf } from '../model/grammar.js';
import { detailsOf, isArgument, nameOf, specOf, type Entry } from './entries.js';
import { overrides, presetOf, restated } from './presets.js';
import { atLine, type Reader } from './reader.js';

/** From spec to details. Which of those there are is known only at run time. */
type Table = Readonly<Record<string, Pick<AnyDetails, 'help'>>>;

/**
 * The settings that Euclid's or Clade's text gives.
 *
 * @example
 * const [options, { configure }] = fromEuclid();
 * defineSuite({ name: 'desk', options, configure });
 */
export interface PerlSettings extends Settings<'snake'> {
  /** Takes `-len=24`, `-l24` and `-vq`. A suite can be given the same words. */
  readonly configure: readonly ConfigureWord[];
  /** The arguments. With none, the tool refuses any. */
  readonly args: Table;
}

/**
 * The two arguments of `stdGetOptions`.
 *
 * @example
 * const [options, settings] = fromEuclid();
 * stdGetOptions(options, { ...settings, envPrefix: 'DESK' });
 */
export type PerlDeclaration = [options: Table, settings: PerlSettings];

export function declarationOf(all: readonly Entry[], reader: Reader): PerlDeclaration {
  // Required arguments are filled first, whichever section comes first.
  const entries = distinct(
    all.toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false)),
    reader,
  );
  const taken = new Set(entries.flatMap(({ form }) => form.names));
  const excluded = new Map(entries.map((entry) => [entry, excludedBy(entry, entries, reader)]));
  // Of two defaults that exclude each other, the one beside the `.excludes` stays.
  const losesDefault = entries.flatMap((entry) =>
    entry.default ? (excluded.get(entry) ?? []) : [],
  );

  const declare = (entry: Entry): [string, AnyDetails][] => {
    const preset = presetOf(entry);
    if (preset) return restated(entry, preset, taken);
    const kept = losesDefault.includes(entry) ? { ...entry, default: undefined } : entry;
    const conflicts = excluded.get(entry)?.map(nameOf) ?? [];
    const details = { ...detailsOf(kept, reader), ...(conflicts.length > 0 && { conflicts }) };
    return [[specOf(entry), details]];
  };
  const options = entries.filter((entry) => !isArgument(entry)).flatMap(declare);
  const args = Object.fromEntries(entries.filter(isArgument).flatMap(declare));

  const configure: ConfigureWord[] = ['bundling_override', 'getopt_compat'];
  if (options.some((option) => overrides(...option))) configure.push('allow_preset_override');
  return [Object.fromEntries(options), { configure, args }];
}

/** The model would refuse these clashes too, but could not name their lines. */
function distinct(entries: readonly Entry[], reader: Reader): Entry[] {
  const owners = new Map<string, Entry>();
  const kept: Entry[] = [];
  for (const entry of entries) {
    // A shared module's POD may be joined to a tool's, and both may list `--help`.
    if (presetOf(entry) && kept.some((other) => specOf(other) === specOf(entry))) continue;

    const claims = [...entry.form.names.map(flagOf), `the key ${keyOf(nameOf(entry))}`];
    const clash = claims.find((claim) => owners.has(claim));
    const list = isArgument(entry) && kept.find((other) => /\.\.\.[>\]]$/.test(specOf(other)));
    if (clash) {
      reader.refuse(entry.line, `${clash} is taken by '${owners.get(clash)?.line.text.trim()}'`);
    } else if (list) {
      reader.refuse(entry.line, `only the last argument can repeat, and <${nameOf(list)}> does`);
    } else {
      for (const claim of claims) owners.set(claim, entry);
      kept.push(entry);
    }
  }
  return kept;
}

function excludedBy(entry: Entry, entries: readonly Entry[], reader: Reader): Entry[] {
  const { excludes } = entry;
  const others = entries.filter((other) => other !== entry);
  const find = (name: string): Entry[] => {
    const found = others.filter(({ form }) => form.placeholder === name);
    if (found.length > 0) return found;
    const known = others.flatMap(({ form }) => form.placeholder ?? []);
    throw new SyntaxError(`no other item has the placeholder <${name}>${didYouMean(name, known)}`);
  };
  return (excludes && atLine(excludes.line, reader, () => excludes.value.flatMap(find))) ?? [];
}
