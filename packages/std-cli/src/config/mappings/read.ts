// Reads a mapping's keys: options, the parts of commands, and profiles.

import { UsageError } from '../../messages/errors.js';
import { didYouMean } from '../../messages/suggest.js';
import { MASK, quote } from '../../messages/wording.js';
import type { Command, Option } from '../../model/model.js';
import { usableCommands } from '../../model/tree.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import type { Context, FileLayers, Scope } from '../context.js';
import { keysOf, meaningOf, RESET, type Keys } from './keys.js';
import { isEmpty, mappingIn, type MapNode, type Pair } from './tree.js';
import { assignmentsOf } from './values.js';

export function readMapping(root: MapNode, scope: Scope, context: Context): FileLayers {
  const { hasProfiles } = scope;
  const reserved = hasProfiles ? ['$import', '$profiles'] : ['$import'];
  const named = hasProfiles && mappingIn(root.pairs.get('$profiles'), '$profiles', 'profiles');
  const profiles = [...(named ? named.pairs : [])].map(([name, pair]) => {
    const read = (): Layer[] => {
      const part = mappingIn(pair, `the profile ${quote(name)}`, 'options');
      return part ? layersOf(part, [], scope, context) : [];
    };
    return [name, read] as const;
  });
  return { layers: layersOf(root, reserved, scope, context), profiles: new Map(profiles) };
}

/** A layer for the tool and one for each command that runs. Other commands' parts are not read. */
function layersOf(
  top: MapNode,
  reserved: readonly string[],
  scope: Scope,
  context: Context,
): Layer[] {
  // A command may have several parts, under its aliases or spellings.
  let parts = [top];
  return scope.lineage.map((command, depth) => {
    const keys = keysOf(command);
    const resets: Assignment[][] = [];
    const assignments: Assignment[][] = [];
    const below: MapNode[] = [];
    let secret: { origin: string; quoted: boolean } | undefined;

    for (const [key, pair] of parts.flatMap(({ pairs }) => [...pairs])) {
      const { value, origin } = pair;
      const meaning = meaningOf(keys, key, value.kind === 'map');
      if (key === RESET) {
        resets.push(resetsOf(pair, keys, command, scope));
      } else if (!meaning) {
        if (key === '$schema' || (depth === 0 && reserved.includes(key))) continue;
        // As in Docker Compose, such a key is a place for YAML anchors.
        if (key.startsWith('x-') && !ownerOf(key, command)) continue;
        // In `{ token: a,b }`, the rest of the secret has become a key.
        const mayBeSecret = origin === secret?.origin && (isEmpty(value) || !secret.quoted);
        scope.warn(origin, () =>
          mayBeSecret
            ? `unknown key ${MASK}; quote a value that holds a comma`
            : `unknown key ${quote(key)}${hintFor(key, command, scope)}`,
        );
      } else if ('spec' in meaning) {
        const given = valuesOf(meaning, pair, scope, context);
        assignments.push(
          keys.former.has(key) ? given.map((next) => ({ ...next, formerName: key })) : given,
        );
        if (meaning.details.secret && value.kind === 'text') secret = value;
      } else {
        const part = mappingIn(pair, `${quote(key)} is a command, so it`, 'options');
        if (part && meaning === scope.lineage[depth + 1]) below.push(part);
      }
    }
    parts = below;
    return { assignments: [...resets, ...assignments].flat() };
  });
}

/** The value of an option that the file may not set is never a mistake. */
function valuesOf(field: Option, pair: Pair, scope: Scope, context: Context): Assignment[] {
  const { value, origin } = pair;
  try {
    return assignmentsOf(field, value, origin, context);
  } catch (error) {
    if (error instanceof UsageError && scope.ignores(field)) {
      return [{ action: 'reset', field, origin }];
    }
    throw error;
  }
}

/** A mistake here is only a warning, as it was while `$reset` was an unknown key. */
function resetsOf({ value }: Pair, keys: Keys, command: Command, scope: Scope): Assignment[] {
  const items = value.kind === 'list' ? value.items : isEmpty(value) ? [] : [value];
  return items.flatMap((item): Assignment[] => {
    const { origin } = item;
    const key = item.kind === 'text' ? item.text : '';
    const field = keys.options.get(key);
    const formerName = keys.former.has(key) ? key : undefined;
    if (field) return [{ action: 'reset', field, origin, formerName }];
    scope.warn(origin, () =>
      key
        ? `unknown key ${quote(key)} in ${RESET}${hintFor(key, command, scope)}`
        : `${RESET} takes an option's name, or a list of them`,
    );
    return [];
  });
}

function hintFor(key: string, command: Command, { hasProfiles }: Scope): string {
  if (key === '$profiles' && !hasProfiles) return '; this tool has no profiles';
  if (key === '$import' || key === '$profiles') return '; it belongs at the top level';
  const owner = ownerOf(key, command);
  if (owner && keysOf(owner).options.get(key)?.details.rc === false) {
    return '; a config file cannot set that option';
  }
  if (owner) return `; nest it under the command '${owner.path.join(' ')}'`;
  const options = command.options.filter(
    ({ details }) => !details.request && !details.hidden && details.rc !== false,
  );
  return didYouMean(key.replace(/^-+/, ''), [
    ...options.flatMap(({ names }) => names),
    ...[...command.commands].flatMap(([name, { hidden }]) => (hidden ? [] : name)),
    ...(hasProfiles && command.path.length === 0 ? ['$profiles'] : []),
  ]);
}

function ownerOf(key: string, command: Command): Command | undefined {
  return usableCommands(command).find((next) => keysOf(next).options.has(key));
}
