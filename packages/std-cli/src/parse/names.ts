// Finds the option that a name stands for, under a dialect's rules for case and abbreviation.

import type { Dialect } from '../model/dialect.js';
import { namesBetween } from '../model/grammar.js';
import { givesWay, isPassedOn, namesWithFormer, type Option } from '../model/model.js';

export interface Target {
  readonly option: Option;
  readonly negated: boolean;
  /** The former name that leads to it, if it is not one of its own. */
  readonly former?: string | undefined;
}

export interface Names {
  readonly dialect: Dialect;
  /** Getopt::Long's own spellings, which may be abbreviated or folded. */
  readonly spellings: ReadonlyMap<string, Target>;
  /** What matches only in full: the standard options, every `--no-NAME`, and `abbreviate`'s names. */
  readonly inFull: ReadonlyMap<string, Target>;
}

export function namesOf(options: readonly Option[], dialect: Dialect): Names {
  const spellings = new Map<string, Target>();
  const inFull = new Map<string, Target>();
  for (const option of options) {
    if (isPassedOn(option, dialect)) continue;
    const { names, details } = option;
    for (const name of namesWithFormer(option)) {
      const former = names.includes(name) ? undefined : name;
      const negation = { option, negated: true, former };
      (option.owner === 'standard' && name.length > 1 ? inFull : spellings).set(name, {
        option,
        negated: false,
        former,
      });
      if (option.negatable) spellings.set(`no${name}`, negation).set(`no-${name}`, negation);
      else if (!dialect.passThrough && !details.request) inFull.set(`no-${name}`, negation);
    }
  }
  if (options.some(({ details }) => details.abbreviate)) addAbbreviations(options, inFull);
  return { dialect, spellings, inFull };
}

function addAbbreviations(options: readonly Option[], inFull: Map<string, Target>): void {
  for (const option of options.filter(({ details }) => details.abbreviate)) {
    for (const name of namesBetween(option.names)) {
      if (!inFull.has(name)) inFull.set(name, { option, negated: false });
    }
  }
}

/** One letter of a bundle. */
export function findLetter(names: Names, letter: string): Target | undefined {
  const exact = names.spellings.get(letter);
  return exact ?? (names.dialect.ignoreCase === 'always' ? findWhole(names, letter) : undefined);
}

/** A name spelled in full. */
export function findWhole(names: Names, name: string): Target | undefined {
  const exact = names.spellings.get(name) ?? names.inFull.get(name);
  return names.dialect.ignoreCase === 'never' ? exact : findFolded(names, name, exact);
}

function findFolded(names: Names, name: string, exact: Target | undefined): Target | undefined {
  const folded = name.toLowerCase();
  // Where two names differ only in case, as -h and -H do, each still answers to its own spelling.
  if (exact && fold(names, name) === folded) return exact;
  return [...names.spellings, ...names.inFull].find(([next]) => fold(names, next) === folded)?.[1];
}

/** A name that may be abbreviated. */
export function findName(names: Names, name: string): Target | undefined {
  const whole = findWhole(names, name);
  if (whole && givesWay(whole.option)) return findShortened(names, name, undefined) ?? whole;
  return whole && (!whole.negated || whole.option.negatable)
    ? whole
    : findShortened(names, name, whole);
}

function findShortened(names: Names, name: string, whole: Target | undefined): Target | undefined {
  const [only, another] = completionsOf(names, name).values();
  // `--no-d` takes back `-d`, unless it is short for a `--no-debug` that asked to be abbreviated.
  return !another && (!whole || only?.option.details.abbreviate) ? only : whole;
}

/** The options that an abbreviation could mean, each under its full flag. Presets give way. */
export function completionsOf(names: Names, start: string): Map<string, Target> {
  const found = new Map<string, Target>();
  if (!names.dialect.abbreviate || start === '') return found;
  const folded = names.dialect.ignoreCase === 'never' ? start : start.toLowerCase();
  for (const [spelling, target] of names.spellings) {
    if (!fold(names, spelling).startsWith(folded)) continue;
    const flag = `--${target.negated ? 'no-' : ''}${target.option.name}`;
    if (!target.former || !found.has(flag)) found.set(flag, target);
  }
  const best = Math.max(...[...found.values()].map(claimOf));
  return new Map([...found].filter(([, target]) => claimOf(target) === best));
}

function claimOf({ option }: Target): number {
  return option.owner === 'preset' ? Number(option.isRestated ?? false) : 2;
}

function fold({ dialect }: Names, spelling: string): string {
  const bundles = dialect.singleDash === 'bundle' || dialect.singleDash === 'name-or-bundle';
  const keepsLetters = dialect.ignoreCase === 'long' && bundles;
  const keep = dialect.ignoreCase === 'never' || (keepsLetters && spelling.length === 1);
  return keep ? spelling : spelling.toLowerCase();
}
