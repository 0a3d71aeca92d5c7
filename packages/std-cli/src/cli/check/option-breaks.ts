// Finds the breaks among the options that a command accepts, wherever they are declared.

import type { OptionInterface } from '../../documents/interface.js';
import { flagOf } from '../../model/model.js';
import { fieldChanges, findingsFor, isNeeded, type Change } from './field-breaks.js';
import type { Finding } from './findings.js';
import type { Place } from './places.js';

/** What a command merely inherits, before and now, is reported once, for the parent. */
export function optionBreaks(
  before: Place,
  now: Place,
  parents?: readonly [Place, Place],
): Finding[] {
  const [oldParent, newParent] = parents ?? [];
  const changed = before.options.flatMap((old) => {
    const next = successorOf(old, now);
    const isInherited = oldParent?.options.includes(old);
    if (isInherited && newParent && successorOf(old, newParent) === next) return [];
    const flag = flagOf(old.name);
    const changes: Change[] = next
      ? [
          ...fieldChanges(old, next),
          ...useChanges(old, next),
          ...tieChanges(old, next, before, now),
        ]
      : [['gone', [], 'is gone']];
    return findingsFor(before.path, flag, changes);
  });

  const successors = new Set(before.options.map((old) => successorOf(old, now)));
  const demanded = now.options
    .filter((next) => isNeeded(next) && !successors.has(next) && !newParent?.options.includes(next))
    .flatMap(({ name }) =>
      findingsFor(before.path, flagOf(name), [['required', [], 'is new, and required']]),
    );
  return [...changed, ...demanded];
}

/** A letter is not enough to know it by, and a standard option is not a tool's own of that name. */
function successorOf(old: OptionInterface, { options }: Place): OptionInterface | undefined {
  const names = [old.name, ...old.names.filter((name) => name.length > 1)];
  return names
    .map((name) => options.find((next) => next.names.includes(name)))
    .find((next) => next && (next.owner === 'standard') === (old.owner === 'standard'));
}

function useChanges(old: OptionInterface, next: OptionInterface): Change[] {
  const [oldFlags, newFlags] =
    old.flags && next.flags ? [old.flags, next.flags] : [impliedFlags(old), impliedFlags(next)];
  const changes = oldFlags
    .filter((flag) => !newFlags.includes(flag))
    .map((flag): Change => ['gone', [flag], `no longer answers to ${flag}`]);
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

function impliedFlags({ names, negatable }: OptionInterface): string[] {
  const negations = names.filter(({ length }) => length > 1).map((name) => `--no${name}`);
  return [...names.map(flagOf), ...(negatable ? negations : [])];
}

/** A conflict with an option that is new breaks nobody. */
function tieChanges(
  old: OptionInterface,
  next: OptionInterface,
  before: Place,
  now: Place,
): Change[] {
  const tied = (place: Place, names: readonly string[] = []): OptionInterface[] =>
    place.options.filter((option) =>
      names.some((name) => [...option.names, option.key].includes(name.replace(/^--?/, ''))),
    );
  const required = tied(before, old.requires).map((option) => successorOf(option, now));
  const rivals = before.options.filter((other) => {
    const successor = next.conflicts && successorOf(other, now);
    const clashed =
      tied(before, old.conflicts).includes(other) || tied(before, other.conflicts).includes(old);
    return successor && tied(now, next.conflicts).includes(successor) && !clashed;
  });
  return [
    ...tied(now, next.requires)
      .filter((other) => !required.includes(other))
      .map(({ name }): Change => ['required', [flagOf(name)], `now needs ${flagOf(name)} too`]),
    ...rivals.map(({ name }): Change => [
      'narrower',
      [flagOf(name)],
      `now conflicts with ${flagOf(name)}`,
    ]),
  ];
}
