// Finds the breaks among the options that a command accepts, wherever they are declared.

import type { OptionInterface } from '../../documents/interface.js';
import { flagOf } from '../../model/model.js';
import { fieldChanges, findingsFor, isNeeded, type Change } from './field-breaks.js';
import type { Finding } from './findings.js';
import { allNamesOf, isForWork, successorOf, type Scope } from './scopes.js';
import { relationChanges } from './relation-breaks.js';

/** What a command merely inherits, before and now, is reported once, for the parent. */
export function optionBreaks(
  before: Scope,
  now: Scope,
  parents?: readonly [Scope, Scope],
): Finding[] {
  const [oldParent, newParent] = parents ?? [];
  const changesTo = (old: OptionInterface): Change[] => {
    const next = successorOf(old, now);
    const isInherited = oldParent?.options.includes(old);
    if (isInherited && newParent && successorOf(old, newParent) === next) return [];
    return next ? changesOf(completed(old, next), next, before, now) : [['gone', [], 'is gone']];
  };
  const changed = before.options.flatMap((old) => {
    // The standard --no-color goes only where the tool's own option takes that flag.
    if (old.owner === 'standard' && old.name === 'no-color') return [];
    // What happens to a result is reported for the result.
    const isForResult = isForWork(old) && old.role !== 'yes';
    if (isForResult && (!now.command.result || successorOf(old, now)?.role === old.role)) return [];
    if (old.role === 'question') return [];
    // What happens to a secret happens to its --NAME-file too.
    const secret = before.options.find(({ name }) => name === old.fileOf);
    if (secret && changesTo(secret).length > 0) return [];
    return findingsFor(before.path, flagOf(old.name), changesTo(old));
  });

  const successors = new Set(before.options.map((old) => successorOf(old, now)));
  const demanded = now.options
    .filter((next) => isNeeded(next) && !successors.has(next) && !newParent?.options.includes(next))
    .flatMap(({ name }) =>
      findingsFor(before.path, flagOf(name), [['required', [], 'is new, and required']]),
    );
  return [...changed, ...demanded];
}

/** Of an adopted commander program, release 0.1 recorded neither `flags` nor these three. */
function completed(old: OptionInterface, next: OptionInterface): OptionInterface {
  if (old.flags || !next.flags) return old;
  const { default: fallback, required = false, conflicts } = next;
  return { ...old, default: fallback, required, conflicts };
}

function changesOf(
  old: OptionInterface,
  next: OptionInterface,
  before: Scope,
  now: Scope,
): Change[] {
  return [
    ...fieldChanges(old, next),
    ...useChanges(old, next),
    ...relationChanges(old, next, before, now),
  ];
}

function useChanges(old: OptionInterface, next: OptionInterface): Change[] {
  const flagsOf = old.flags && next.flags ? listedFlags : impliedFlags;
  const [oldFlags, newFlags] = [flagsOf(old), flagsOf(next)];
  const wordsFor = (flag: string): string =>
    flag === flagOf(old.name) ? `is now ${flagOf(next.name)}` : `no longer answers to ${flag}`;
  const changes = oldFlags
    .filter((flag) => !newFlags.includes(flag))
    .map((flag): Change => ['gone', [flag], wordsFor(flag)]);
  // Another type has been reported, and brings another number of values with it.
  if (old.type !== next.type) return changes;
  const [from, to] = [old, next].map(({ values: { min, max } }) =>
    min === max ? String(min) : `${min} ${max === null ? 'or more' : `to ${max}`}`,
  );
  // With a higher limit, it would take a script's arguments for its values.
  if (next.values.min > old.values.min || next.values.max !== old.values.max) {
    changes.push(['changed', ['values'], `took ${from} values, and now takes ${to}`]);
  } else if (old.bare !== next.bare && old.values.min === 0) {
    changes.push(['changed', ['values'], 'means something else without a value']);
  }
  return changes;
}

function listedFlags({ flags = [], formerly = [] }: OptionInterface): string[] {
  return [...flags, ...formerly.map(flagOf)];
}

function impliedFlags(option: OptionInterface): string[] {
  const { names, formerly = [], negatable } = option;
  const negations = [...names, ...formerly]
    .filter(({ length }) => length > 1)
    .map((name) => `--no${name}`);
  return [...allNamesOf(option).map(flagOf), ...(negatable ? negations : [])];
}
