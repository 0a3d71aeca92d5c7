// Finds an author's mistakes among the commands of one parent, and among the fields of one command.

import { authorMistake } from '../messages/wording.js';
import type { AnyCommand } from './declaration.js';
import { badSpec, isName } from './grammar.js';
import { fieldsNamed, fieldsOf, type Command } from './model.js';

/** What the result of a tool with commands holds besides its fields. */
const RESERVED_KEYS = ['command', 'handled'];

/** Only what it takes to find the right one of them. */
export function checkSiblings(parent: AnyCommand, commands: readonly [string, AnyCommand][]): void {
  if (parent.args) {
    throw authorMistake('args cannot stand beside commands: give them to each command');
  }
  const taken = new Set<string>();
  let fallback = parent.run && 'the run beside them';
  for (const [name, child] of commands) {
    if (typeof child !== 'object' || !child) {
      throw authorMistake(`the command '${name}' must be an object`);
    }
    const { aliases = [] } = child;
    if (typeof aliases === 'string') throw authorMistake(`the aliases of '${name}' must be a list`);
    for (const word of [name, ...aliases]) {
      if (!isName(word)) throw authorMistake(`'${word}' cannot name a command`);
      if (taken.has(word)) throw authorMistake(`'${word}' names two commands`);
      taken.add(word);
    }
    if (!child.default) continue;
    if (fallback) throw authorMistake(`'${name}' and ${fallback} cannot both be the default`);
    fallback = `'${name}'`;
  }
}

export function checkFields(command: Command): void {
  const keys = new Set(command.path.length > 0 ? RESERVED_KEYS : []);
  for (const { spec, key, details } of fieldsOf(command)) {
    if (keys.has(key)) throw badSpec(spec, `the result already has the key ${key}`);
    keys.add(key);

    if (!details.conflicts && !details.requires) continue;
    const related = [details.conflicts ?? [], details.requires ?? []].flat();
    const unknown = related[fieldsNamed(command, related).indexOf(undefined)];
    if (unknown !== undefined) throw badSpec(spec, `it refers to '${unknown}', which is no option`);
  }
}
