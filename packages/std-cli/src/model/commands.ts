// Builds the tree of commands, of which the tool itself is the root.

import { authorMistake } from '../messages/wording.js';
import type { AnyCommand } from './declaration.js';
import { checkDetails, checkKeys, checkManual, detailsOf } from './details.js';
import { dialectOf } from './dialect.js';
import { badSpec, isName, parseArgumentSpec } from './grammar.js';
import { fieldsNamed, fieldsOf, type Command, type Field } from './model.js';
import { addOptions, type Rules } from './options.js';

/** What a command hands down to those below it. */
export type Heritage = Pick<Command, 'options' | 'dialect'> & Pick<Rules, 'keys' | 'envPrefix'>;
type Body = Pick<Command, 'options' | 'dialect' | 'takesBack' | 'arguments' | 'commands'>;

const COMMAND_KEYS = [
  ...['summary', 'manual', 'options', 'args', 'commands', 'configure', 'before', 'run'],
  ...['aliases', 'default', 'hidden', 'deprecated'],
];
/** What the result of a tool with commands holds besides its fields. */
const RESERVED_KEYS = ['command', 'handled'];

/** Its body is built when it is first read, so that a run pays only for the commands that it names. */
export function buildCommand(
  path: readonly string[],
  declared: AnyCommand,
  heritage: Heritage,
): Command {
  const {
    aliases,
    default: isDefault,
    hidden,
    deprecated,
    summary,
    manual,
    before,
    run,
  } = declared;
  let built: Body | undefined;
  const body = (): Body => (built ??= naming(path, () => bodyOf(path, declared, heritage)));
  return {
    path,
    aliases,
    isDefault,
    hidden,
    deprecated,
    summary,
    manual,
    before,
    run,
    get dialect() {
      return body().dialect;
    },
    get takesBack() {
      return body().takesBack;
    },
    get options() {
      return body().options;
    },
    get arguments() {
      return body().arguments;
    },
    get commands() {
      return body().commands;
    },
  };
}

/** Of many commands, an author needs to be told which one has the mistake. */
function naming(path: readonly string[], build: () => Body): Body {
  try {
    return build();
  } catch (error) {
    if (path.length === 0 || !(error instanceof TypeError)) throw error;
    throw authorMistake(`${error.message.replace(/^std-cli: /, '')} (command '${path.join(' ')}')`);
  }
}

function bodyOf(path: readonly string[], declared: AnyCommand, heritage: Heritage): Body {
  if (path.length > 0) checkKeys('a command', declared, COMMAND_KEYS);
  checkManual(declared.manual);
  const { keys, envPrefix } = heritage;
  const dialect = dialectOf(declared.configure ?? [], heritage.dialect);
  const rules = { keys, envPrefix, allowOverride: dialect.allowOverride };
  const options = addOptions(heritage.options, declared.options ?? {}, rules);
  const commands = commandsOf(path, declared, { keys, envPrefix, options, dialect });
  const named = declared.args && argumentsOf(declared.args, rules);
  const body = { dialect, takesBack: !dialect.passThrough, options, arguments: named, commands };
  checkFields({ path, ...body });
  return body;
}

function commandsOf(
  path: readonly string[],
  parent: AnyCommand,
  heritage: Heritage,
): Map<string, Command> {
  if (Array.isArray(parent.commands)) {
    throw authorMistake('commands must be an object from each name to its command');
  }
  const declared = Object.entries(parent.commands ?? {}) as [string, AnyCommand][];
  if (declared.length > 0) checkSiblings(parent, declared);
  else if (parent.before && path.length === 0) {
    throw authorMistake('before is for a tool with commands; put its code after the call');
  }
  return new Map(
    declared.map(([name, child]) => [name, buildCommand([...path, name], child, heritage)]),
  );
}

/** Only what it takes to find the right one of them. */
function checkSiblings(parent: AnyCommand, commands: readonly [string, AnyCommand][]): void {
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

function argumentsOf(declared: object, rules: Rules): Field[] {
  if (Array.isArray(declared))
    throw authorMistake('args must be an object from spec to help or details');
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

    if (!details.conflicts && !details.requires) continue;
    const related = [details.conflicts ?? [], details.requires ?? []].flat();
    const unknown = related[fieldsNamed(command, related).indexOf(undefined)];
    if (unknown !== undefined) throw badSpec(spec, `it refers to '${unknown}', which is no option`);
  }
}
