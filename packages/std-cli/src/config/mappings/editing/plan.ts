// Says what a file should hold after an edit, under the keys that it already uses.

import { quote, userMistake } from '../../../messages/wording.js';
import type { Command, Option, Scalar } from '../../../model/model.js';
import type { Edit, OptionChange } from '../../context.js';
import { keysOf, meaningOf, type Keys } from '../keys.js';
import { mappingIn, type MapNode } from '../tree.js';

export type Wanted = Scalar | Scalar[] | WantedMap;

export interface WantedMap {
  /** `undefined` removes a key. */
  readonly pairs: Map<string, Wanted | undefined>;
  /** A part of the file keeps the keys that are not named here. An option's own map does not. */
  readonly isPart: boolean;
}

export function isMap(wanted: Wanted | undefined): wanted is WantedMap {
  return typeof wanted === 'object' && !Array.isArray(wanted);
}

export function wantedOf(root: MapNode, { scope, profile, changes }: Edit): WantedMap {
  if (profile === undefined) return partOf(root, scope.lineage, changes);
  const profiles = mappingIn(root.pairs.get('$profiles'), '$profiles', 'profiles');
  const own = mappingIn(profiles?.pairs.get(profile), `the profile ${quote(profile)}`, 'options');
  return part(['$profiles', part([profile, partOf(own, scope.lineage, changes)])]);
}

function part(...pairs: [string, Wanted][]): WantedMap {
  return { pairs: new Map(pairs), isPart: true };
}

/** Of several keys for one option or command, the last gets the value and the others lose theirs. */
function partOf(
  node: MapNode | undefined,
  [command, ...below]: readonly Command[],
  changes: readonly OptionChange[],
): WantedMap {
  const wanted = part();
  if (!command) return wanted;
  const keys = keysOf(command);
  const keysFor = (named: Option | Command): string[] =>
    [...(node?.pairs ?? [])].flatMap(([key, { value }]) =>
      isSame(meaningOf(keys, key, value.kind === 'map'), named) ? key : [],
    );

  const [next] = below;
  if (next) {
    const written = keysFor(next);
    const removals = changes.map(({ option }) => ({ option, action: 'remove' as const }));
    for (const key of written.length > 0 ? written : [undefined]) {
      const pair = key === undefined ? undefined : node?.pairs.get(key);
      const inner = mappingIn(pair, `${quote(String(key))} is a command, so it`, 'options');
      const child = partOf(inner, below, key === written.at(-1) ? changes : removals);
      if (child.pairs.size > 0) wanted.pairs.set(key ?? freeKey(next, keys, node), child);
    }
    return wanted;
  }
  for (const change of changes) {
    const written = keysFor(change.option);
    for (const key of written) wanted.pairs.set(key, undefined);
    if (change.action === 'remove') continue;
    wanted.pairs.set(written.at(-1) ?? freeKey(change.option, keys, node), valueOf(change));
  }
  return wanted;
}

/** A command may restate an option that it inherits, which then is another object. */
function isSame(one: Option | Command | undefined, other: Option | Command): boolean {
  return one && 'spec' in one && 'spec' in other ? one.spec === other.spec : one === other;
}

/** Its own name, unless an option and a command share that, and the other one has taken it. */
function freeKey(named: Option | Command, keys: Keys, node: MapNode | undefined): string {
  const isOption = 'spec' in named;
  const name = isOption ? named.name : String(named.path.at(-1));
  const known = isOption ? keys.options : keys.commands;
  const free = [name, ...known.keys()].find(
    (key) => isSame(known.get(key), named) && !node?.pairs.has(key),
  );
  if (free !== undefined) return free;
  const cause = `cannot save: ${quote(name)} is the key of both an option and a command`;
  throw userMistake(node?.origin ?? 'a mapping', `${cause}; use a file of option lines`);
}

function valueOf(change: OptionChange): Wanted {
  if (change.action !== 'set') return false;
  const { option, entries } = change;
  if (option.shape === 'list') return entries.map(({ value }) => value);
  if (option.shape === 'single') return entries.at(-1)?.value ?? '';
  return { pairs: new Map(entries.map(({ key = '', value }) => [key, value])), isPart: false };
}
