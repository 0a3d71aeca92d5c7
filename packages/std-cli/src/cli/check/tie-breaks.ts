// Finds the breaks in what an option requires and conflicts with.

import type { OptionInterface } from '../../documents/interface.js';
import { flagOf } from '../../model/model.js';
import type { Change } from './field-breaks.js';
import { successorOf, type Place } from './places.js';

/** A conflict with an option that is new breaks nobody. */
export function tieChanges(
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
