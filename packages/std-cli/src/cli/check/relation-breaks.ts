// Finds the breaks in what an option requires and conflicts with.

import type { OptionInterface } from '../../documents/interface.js';
import { flagOf } from '../../model/model.js';
import type { Change } from './field-breaks.js';
import { successorOf, type Scope } from './scopes.js';

/** A conflict with an option that is new breaks nobody. */
export function relationChanges(
  old: OptionInterface,
  next: OptionInterface,
  before: Scope,
  now: Scope,
): Change[] {
  const optionsNamed = (scope: Scope, names: readonly string[] = []): OptionInterface[] =>
    scope.options.filter((option) =>
      names.some((name) => [...option.names, option.key].includes(name.replace(/^--?/, ''))),
    );
  const required = optionsNamed(before, old.requires).map((option) => successorOf(option, now));
  const conflicting = before.options.filter((other) => {
    const successor = next.conflicts && successorOf(other, now);
    const clashed =
      optionsNamed(before, old.conflicts).includes(other) ||
      optionsNamed(before, other.conflicts).includes(old);
    return successor && optionsNamed(now, next.conflicts).includes(successor) && !clashed;
  });
  return [
    ...optionsNamed(now, next.requires)
      .filter((other) => !required.includes(other))
      .map(({ name }): Change => ['required', [flagOf(name)], `now needs ${flagOf(name)} too`]),
    ...conflicting.map(({ name }): Change => [
      'narrower',
      [flagOf(name)],
      `now conflicts with ${flagOf(name)}`,
    ]),
  ];
}
