// Says what a file should hold after an edit, under the keys that it already uses.

import { quote, userMistake } from '../../../messages/wording.js';
import { takesValue, type Command, type Option, type Scalar } from '../../../model/model.js';
import type { Edit, OptionChange, SavedEntry } from '../../saving/edit.js';
import { keysOf, meaningOf, RESET, type Keys } from '../keys.js';
import { mappingIn, type MapNode, type TreeNode } from '../tree.js';

export type Patch = Scalar | Patch[] | MapPatch;

export interface MapPatch {
  /** `undefined` removes a key. */
  readonly pairs: Map<string, Patch | undefined>;
  /** Whether the keys that are not named here stay, as in a part of the file or a merged map. */
  readonly keepsOthers: boolean;
}

export function isMap(patch: Patch | undefined): patch is MapPatch {
  return typeof patch === 'object' && !Array.isArray(patch);
}

export function patchOf(root: MapNode, { scope, profile, changes }: Edit): MapPatch {
  if (profile === undefined) return partOf(root, scope.lineage, changes);
  const profiles = mappingIn(root.pairs.get('$profiles'), '$profiles', 'profiles');
  const own = mappingIn(profiles?.pairs.get(profile), `the profile ${quote(profile)}`, 'options');
  return part(['$profiles', part([profile, partOf(own, scope.lineage, changes)])]);
}

function part(...pairs: [string, Patch][]): MapPatch {
  return { pairs: new Map(pairs), keepsOthers: true };
}

/** Of several keys for one option or command, the last gets the value and the others lose theirs. */
function partOf(
  node: MapNode | undefined,
  [command, ...below]: readonly Command[],
  changes: readonly OptionChange[],
): MapPatch {
  const patch = part();
  if (!command) return patch;
  const keys = keysOf(command);
  const keysFor = (named: Option | Command): string[] =>
    [...(node?.pairs ?? [])].flatMap(([key, { value }]) =>
      isSame(meaningOf(keys, key, value.kind === 'map'), named) ? key : [],
    );

  const [next] = below;
  if (next) {
    const written = keysFor(next);
    const removals = changes.map(({ option }) => ({ option, resets: false, entries: [] }));
    for (const key of written.length > 0 ? written : [undefined]) {
      const pair = key === undefined ? undefined : node?.pairs.get(key);
      const inner = mappingIn(pair, `${quote(String(key))} is a command, so it`, 'options');
      const child = partOf(inner, below, key === written.at(-1) ? changes : removals);
      if (child.pairs.size > 0) patch.pairs.set(key ?? freeKey(next, keys, node), child);
    }
    return patch;
  }
  for (const change of changes) {
    const written = keysFor(change.option);
    for (const key of written) patch.pairs.set(key, undefined);
    const key = written.findLast((next) => !keys.former.has(next));
    const old = key !== undefined && written.length === 1 ? node?.pairs.get(key) : undefined;
    const value = valueOf(change, old?.value);
    if (value !== undefined) patch.pairs.set(key ?? freeKey(change.option, keys, node), value);
  }
  patchResets(patch, node?.pairs.get(RESET)?.value, changes, keys);
  return patch;
}

/** `$reset` lists the options whose `--no-NAME` no value can express. */
function patchResets(
  patch: MapPatch,
  old: TreeNode | undefined,
  changes: readonly OptionChange[],
  keys: Keys,
): void {
  const listed = (old?.kind === 'list' ? old.items : [old]).flatMap((item) =>
    item?.kind === 'text' && item.text !== '' ? item.text : [],
  );
  let names = listed;
  for (const change of changes) {
    const { option, resets, entries } = change;
    const isNeeded = resets && (entries.length > 0 || offValueOf(option) === undefined);
    const isOwn = (name: string): boolean => isSame(keys.options.get(name), option);
    names = names.filter((name) => !isOwn(name) || (isNeeded && !keys.former.has(name)));
    if (isNeeded && !names.some(isOwn)) names.push(freeKey(option, keys, undefined));
  }
  if (names.join() !== listed.join()) patch.pairs.set(RESET, names.length > 0 ? names : undefined);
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
    (key) => isSame(known.get(key), named) && !node?.pairs.has(key) && !keys.former.has(key),
  );
  if (free !== undefined) return free;
  const cause = `cannot save: ${quote(name)} is the key of both an option and a command`;
  throw userMistake(node?.origin ?? 'a mapping', `${cause}; use a file of option lines`);
}

/** Nothing if the option is to have no key. */
function valueOf(
  { option, resets, entries, kept }: OptionChange,
  old: TreeNode | undefined,
): Patch | undefined {
  if (entries.length === 0) return resets ? offValueOf(option) : undefined;
  // A commander program's `[value]` that is left out. Here, `true` would be text.
  const itemOf = ({ value }: SavedEntry): Patch =>
    value === true && takesValue(option) ? { pairs: new Map(), keepsOthers: false } : value;
  if (option.shape === 'list') return entries.map(itemOf);
  if (option.shape === 'single') return entries.map(itemOf).at(-1);

  const isMerged = kept !== undefined && old?.kind === 'map';
  const missing = (kept ?? []).filter(({ key = '' }) => !(isMerged && old.pairs.has(key)));
  const pairs = new Map([...missing, ...entries].map(({ key = '', value }) => [key, value]));
  return { pairs, keepsOthers: isMerged };
}

function offValueOf({ type, negatable }: Option): Scalar | undefined {
  if (type === 'flag' || negatable) return false;
  return type === 'count' ? 0 : undefined;
}
