// Finds an author's mistakes among the commands of one parent, and among the fields of one command.

import { authorMistake } from '../messages/wording.js';
import type { AnyCommand } from './declaration.js';
import { badSpec, canNameACommand } from './grammar.js';
import { fieldsNamed, fieldsOf, takesValue, type Command } from './model.js';

/** What the result of a tool with commands or a handler holds besides its fields. */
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
      if (!canNameACommand(word)) throw authorMistake(`'${word}' cannot name a command`);
      if (taken.has(word)) throw authorMistake(`'${word}' names two commands`);
      taken.add(word);
    }
    if (!child.default) continue;
    if (fallback) throw authorMistake(`'${name}' and ${fallback} cannot both be the default`);
    fallback = `'${name}'`;
  }
}

export function checkFields(command: Command): void {
  const keys = new Set(command.path.length > 0 || command.run ? RESERVED_KEYS : []);
  for (const { spec, key, details } of fieldsOf(command)) {
    if (details.fileOf) continue;
    if (keys.has(key)) throw badSpec(spec, `the result already has the key ${key}`);
    keys.add(key);

    if (!details.conflicts && !details.requires) continue;
    const related = [details.conflicts ?? [], details.requires ?? []].flat();
    const unknown = related[fieldsNamed(command, related).indexOf(undefined)];
    if (unknown !== undefined) throw badSpec(spec, `it refers to '${unknown}', which is no option`);
  }
}

export function checkOneOf(command: Command, groups: unknown): void {
  const isGroup = (group: unknown): group is string[] =>
    Array.isArray(group) && group.length > 1 && group.every((name) => typeof name === 'string');
  if (!Array.isArray(groups) || !groups.every(isGroup)) {
    throw authorMistake("oneOf is a list of groups of two names or more, as in [['tag', 'sha']]");
  }
  for (const name of groups.flat()) {
    const [field] = fieldsNamed(command, name);
    if (!field || field.details.request || field.details.fileOf) {
      throw authorMistake(`oneOf refers to '${name}', which is no option`);
    }
    const { required, default: fallback } = field.details;
    if (required || (fallback !== undefined && (takesValue(field) || fallback))) {
      throw badSpec(field.spec, 'it is in oneOf, so it cannot be required or have a default');
    }
  }
}
