// Reads a mapping's keys: options, the parts of commands, and profiles.

import { didYouMean } from '../../messages/suggest.js';
import { MASK, quote } from '../../messages/wording.js';
import type { Command } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import type { Scope, Context, FileLayers } from '../context.js';
import { keysOf, meaningOf } from './keys.js';
import { isEmpty, mappingIn, type MapNode } from './tree.js';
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
    const assignments: Assignment[][] = [];
    const below: MapNode[] = [];
    let secret: { origin: string; quoted: boolean } | undefined;

    for (const [key, pair] of parts.flatMap(({ pairs }) => [...pairs])) {
      const { value, origin } = pair;
      const meaning = meaningOf(keys, key, value.kind === 'map');
      if (!meaning) {
        if (key === '$schema' || (depth === 0 && reserved.includes(key))) continue;
        // In `{ token: a,b }`, the rest of the secret has become a key.
        const mayBeSecret = origin === secret?.origin && (isEmpty(value) || !secret.quoted);
        scope.warn(origin, () =>
          mayBeSecret
            ? `unknown key ${MASK}; quote a value that holds a comma`
            : `unknown key ${quote(key)}${hintFor(key, command, scope)}`,
        );
      } else if ('spec' in meaning) {
        assignments.push(assignmentsOf(meaning, value, origin, context));
        if (meaning.details.secret && value.kind === 'text') secret = value;
      } else {
        const part = mappingIn(pair, `${quote(key)} is a command, so it`, 'options');
        if (part && meaning === scope.lineage[depth + 1]) below.push(part);
      }
    }
    parts = below;
    return { assignments: assignments.flat() };
  });
}

function hintFor(key: string, command: Command, { hasProfiles }: Scope): string {
  if (key === '$profiles' && !hasProfiles) return '; this tool has no profiles';
  if (key === '$import' || key === '$profiles') return '; it belongs at the top level';
  const owner = ownerOf(key, command);
  if (owner) return `; nest it under the command '${owner.path.join(' ')}'`;
  const options = command.options.filter(({ details }) => !details.request && !details.hidden);
  return didYouMean(key.replace(/^-+/, ''), [
    ...options.flatMap(({ names }) => names),
    ...[...command.commands].flatMap(([name, { hidden }]) => (hidden ? [] : name)),
    ...(hasProfiles && command.path.length === 0 ? ['$profiles'] : []),
  ]);
}

function ownerOf(key: string, command: Command): Command | undefined {
  try {
    return allCommands(command).find((next) => keysOf(next).options.has(key));
  } catch {
    // An author's mistake in a command that does not run must not turn a warning into a crash.
    return undefined;
  }
}
