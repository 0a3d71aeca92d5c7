// The keys that a mapping has for a command's options and subcommands.

import { keyOf } from '../../model/grammar.js';
import type { Command, Option } from '../../model/model.js';

export interface Keys {
  readonly options: ReadonlyMap<string, Option>;
  /** Those of the options' keys that are a former name. */
  readonly former: ReadonlySet<string>;
  readonly commands: ReadonlyMap<string, Command>;
}

/** The key that lists the options which a part takes back before it sets any. */
export const RESET = '$reset';

/** Builds none of the subcommands. */
export function keysOf(command: Command): Keys {
  const commands = byKey([...command.commands.values()], ({ path, aliases = [] }) => [
    ...path.slice(-1),
    ...aliases,
  ]);
  const settable = command.options.filter(({ details }) => !details.request);
  const options = byKey(settable, ({ names }) => names);
  // An option that is a map takes the mapping that a command of the same name would.
  for (const key of commands.keys()) if (options.get(key)?.shape === 'map') commands.delete(key);

  const former = new Set<string>();
  for (const [key, option] of byKey(settable, ({ details }) => details.formerly ?? [])) {
    if (options.has(key)) continue;
    options.set(key, option);
    former.add(key);
  }
  return { options, former, commands };
}

/** Where a command and an option share a key, a mapping is the command's, and the rest the option's. */
export function meaningOf(
  keys: Keys,
  key: string,
  holdsMapping: boolean,
): Option | Command | undefined {
  const [option, command] = [keys.options.get(key), keys.commands.get(key)];
  return holdsMapping ? (command ?? option) : (option ?? command);
}

function byKey<Named>(
  all: readonly Named[],
  namesOf: (named: Named) => readonly string[],
): Map<string, Named> {
  const keys = new Map<string, Named>();
  // A name as it was declared wins over another's in a different case style.
  for (const spell of [spellingsOf, (name: string) => [name]]) {
    for (const named of all) for (const key of namesOf(named).flatMap(spell)) keys.set(key, named);
  }
  return keys;
}

function spellingsOf(name: string): string[] {
  return [name, name.replaceAll('_', '-'), keyOf(name, 'snake'), keyOf(name, 'camel')];
}
