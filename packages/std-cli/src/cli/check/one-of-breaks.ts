// Finds the `oneOf` groups that refuse a command line which used to work.

import type { CommandInterface } from '../../documents/interface.js';
import { either } from '../../messages/wording.js';
import { flagOf } from '../../model/model.js';
import { isNeeded } from './field-breaks.js';
import { finding, type Finding } from './findings.js';
import { successorOf, type Scope } from './scopes.js';

type Group = readonly string[];

/** A group that a command merely inherits is reported once, for the parent. */
export function oneOfBreaks(
  before: Scope,
  now: Scope,
  parents?: readonly [Scope, Scope],
): Finding[] {
  const inherited = parents ? brokenGroups(...parents).map(String) : [];
  return brokenGroups(before, now)
    .filter((group) => !inherited.includes(String(group)))
    .map((group) =>
      finding(
        'required',
        [...before.path, ...group.map(flagOf)],
        `${before.path.join(' ')}: it now needs exactly one of ${either(group.map(flagOf))}`,
      ),
    );
}

/** A group is harmless if, but for new options, it is an old group or an option that was required. */
function brokenGroups(before: Scope, now: Scope): Group[] {
  // The group may have moved up from its commands, so each of those is judged on its own.
  if (before.command.runs === false && hasGroupsBelow(before.command)) return [];
  const renamed = new Map(before.options.map((old) => [old.name, successorOf(old, now)?.name]));
  const known = new Set(renamed.values());
  const required = before.options.filter(isNeeded).map(({ name }) => [name]);
  const obeyed = [...(before.command.oneOf ?? []), ...required].map((group) =>
    String(group.flatMap((name) => renamed.get(name) ?? []).sort()),
  );
  return (now.command.oneOf ?? []).filter(
    (group) => !obeyed.includes(String(group.filter((name) => known.has(name)).sort())),
  );
}

function hasGroupsBelow({ commands }: CommandInterface): boolean {
  return commands.some((child) => child.oneOf || hasGroupsBelow(child));
}
