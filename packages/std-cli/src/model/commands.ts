// Builds the tree of commands, of which the tool itself is the root.

import { authorMistake } from '../messages/wording.js';
import { checkDetails, checkKeys, detailsOf } from './details.js';
import { badSpec, isName, parseArgumentSpec } from './grammar.js';
import { fieldsNamed, fieldsOf, type Command, type Field, type Option } from './model.js';
import { addOptions, type Rules } from './options.js';

export interface CommandDeclaration {
  readonly summary?: string | undefined;
  readonly options?: unknown;
  readonly args?: object | undefined;
  readonly commands?: object | undefined;
  readonly run?: Command['run'];
}

const COMMAND_KEYS = ['summary', 'options', 'args', 'commands', 'run'];
/** What the result of a tool with commands holds besides its fields. */
const RESERVED_KEYS = ['command', 'handled'];

export function buildCommand(
  path: readonly string[],
  declared: CommandDeclaration,
  inherited: readonly Option[],
  rules: Rules,
): Command {
  const options = addOptions(inherited, declared.options ?? {}, rules);
  const commands = new Map<string, Command>();
  for (const [name, child] of Object.entries(declared.commands ?? {})) {
    if (!isName(name)) throw authorMistake(`'${name}' cannot name a command`);
    checkKeys(`the command '${name}'`, child, COMMAND_KEYS);
    commands.set(name, buildCommand([...path, name], child as CommandDeclaration, options, rules));
  }
  if (declared.args && commands.size > 0) {
    throw authorMistake('args cannot stand beside commands: give them to each command');
  }

  const { summary, run, args } = declared;
  const command = {
    path,
    summary,
    options,
    arguments: args && argumentsOf(args, rules),
    commands,
    run,
  };
  checkFields(command);
  return command;
}

function argumentsOf(declared: object, rules: Rules): Field[] {
  const fields = Object.entries(declared).map(([spec, details]) =>
    checkDetails(parseArgumentSpec(spec, detailsOf(spec, details), rules.keys)),
  );
  fields.forEach((field, index) => {
    const before = fields[index - 1];
    if (before?.shape === 'list') throw badSpec(before.spec, 'only the last argument can repeat');
    if (before && field.details.required && !before.details.required) {
      throw badSpec(field.spec, `it cannot follow the optional '${before.spec}'`);
    }
  });
  return fields;
}

function checkFields(command: Command): void {
  const keys = new Set(command.path.length > 0 ? RESERVED_KEYS : []);
  for (const { spec, key, details } of fieldsOf(command)) {
    if (keys.has(key)) throw badSpec(spec, `the result already has the key ${key}`);
    keys.add(key);

    const related = [details.conflicts ?? [], details.requires ?? []].flat();
    const unknown = related[fieldsNamed(command, related).indexOf(undefined)];
    if (unknown !== undefined) throw badSpec(spec, `it refers to '${unknown}', which is no option`);
  }
}
