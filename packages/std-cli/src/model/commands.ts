// Builds the tree of commands, of which the tool itself is the root.

import { authorMistake } from '../messages/wording.js';
import { checkFields, checkOneOf, checkSiblings } from './command-checks.js';
import type { AnyCommand } from './declaration.js';
import { checkDetails, checkFunctions, checkKeys, checkManual, detailsOf } from './details.js';
import { dialectOf } from './dialect.js';
import { badSpec, parseArgumentSpec } from './grammar.js';
import type { Command, Field, Option } from './model.js';
import { addOptions, type Rules } from './options.js';
import { withSecretFiles } from './secret-files.js';
import { readWork } from './work.js';

/** What a command hands down to those below it. */
export type Heritage = Pick<Command, 'options' | 'dialect' | 'oneOf'> &
  Pick<Rules, 'keys' | 'envPrefix'>;
type Body = Pick<
  Command,
  'options' | 'dialect' | 'takesBack' | 'oneOf' | 'arguments' | 'result' | 'commands'
>;

const COMMAND_KEYS = [
  ...['summary', 'manual', 'options', 'args', 'commands', 'configure', 'before', 'run'],
  ...['after', 'oneOf', 'aliases', 'group', 'default', 'hidden', 'deprecated'],
  ...['effect', 'confirm', 'result'],
];

/** The tool itself, whose own mistakes are found at once. */
export function buildRoot(declared: AnyCommand, heritage: Heritage): Command {
  return { path: [], ...outlineOf(declared), ...bodyOf([], declared, heritage) };
}

/** What is taken over as it was declared. */
function outlineOf(declared: AnyCommand): Partial<Command> {
  const { summary, manual, before, run, after, effect, confirm } = declared;
  return { summary, manual, before, run, after, effect, confirm };
}

/**
 * Its body is built when it is first read, so that a run pays only for the commands that it names.
 * It is a class because getters of their own would make hundreds of commands slow to create.
 */
class Subcommand implements Command {
  readonly path: readonly string[];
  readonly #declared: AnyCommand;
  readonly #heritage: Heritage;
  #body: Body | undefined;

  constructor(path: readonly string[], declared: AnyCommand, heritage: Heritage) {
    const { aliases, hidden, deprecated, group, default: isDefault } = declared;
    Object.assign(this, outlineOf(declared), { aliases, isDefault, hidden, deprecated, group });
    this.path = path;
    this.#declared = declared;
    this.#heritage = heritage;
  }

  get #built(): Body {
    return (this.#body ??= naming(this.path, () =>
      bodyOf(this.path, this.#declared, this.#heritage),
    ));
  }
  get dialect(): Body['dialect'] {
    return this.#built.dialect;
  }
  get takesBack(): boolean {
    return this.#built.takesBack;
  }
  get options(): Body['options'] {
    return this.#built.options;
  }
  get oneOf(): Body['oneOf'] {
    return this.#built.oneOf;
  }
  get arguments(): Body['arguments'] {
    return this.#built.arguments;
  }
  get result(): Body['result'] {
    return this.#built.result;
  }
  get commands(): Body['commands'] {
    return this.#built.commands;
  }
}

/** Of many commands, an author needs to be told which one has the mistake. */
function naming(path: readonly string[], build: () => Body): Body {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw authorMistake(`${error.message.replace(/^std-cli: /, '')} (command '${path.join(' ')}')`);
  }
}

function bodyOf(path: readonly string[], declared: AnyCommand, heritage: Heritage): Body {
  if (path.length > 0) checkKeys('a command', declared, COMMAND_KEYS);
  checkManual(declared.manual);
  checkFunctions(declared);
  const { keys, envPrefix } = heritage;
  const dialect = dialectOf(declared.configure ?? [], heritage.dialect);
  const rules = { keys, envPrefix, allowOverride: dialect.allowOverride };
  const options = addOptions(heritage.options, declared.options ?? {}, rules);
  const oneOf = declared.oneOf ? (heritage.oneOf ?? []).concat(declared.oneOf) : heritage.oneOf;
  const commands = commandsOf(path, declared, { keys, envPrefix, options, dialect, oneOf });
  const { passThrough, strictArgs } = dialect;
  const takesNone = strictArgs && !passThrough && commands.size === 0;
  const named = declared.args ? argumentsOf(declared.args, rules) : takesNone ? [] : undefined;
  const work =
    (declared.effect ?? declared.confirm ?? declared.result) === undefined
      ? undefined
      : readWork(declared, {
          fields: [...options, ...(named ?? [])],
          runs: commands.size === 0 || declared.run !== undefined,
          passThrough,
          envPrefix,
        });
  const body = {
    dialect,
    takesBack: !passThrough,
    options: withSecretFiles(work ? afterOwn(options, work.options) : options, named),
    oneOf,
    arguments: named,
    result: work?.result,
    commands,
  };
  checkFields({ path, run: declared.run, ...body });
  if (declared.oneOf) checkOneOf({ path, ...body }, declared.oneOf);
  return body;
}

function afterOwn(options: readonly Option[], added: readonly Option[]): Option[] {
  return options.toSpliced(options.findLastIndex(({ owner }) => owner === 'tool') + 1, 0, ...added);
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
  const commands = new Map<string, Command>();
  declared.forEach((entry) =>
    commands.set(entry[0], new Subcommand([...path, entry[0]], entry[1], heritage)),
  );
  return commands;
}

function argumentsOf(declared: object, rules: Rules): Field[] {
  if (Array.isArray(declared)) {
    throw authorMistake('args must be an object from spec to help or details');
  }
  const fields = Object.entries(declared).map(([spec, details]) =>
    checkDetails(parseArgumentSpec(spec, detailsOf(spec, details), rules.keys)),
  );
  fields.forEach((field, index) => {
    if (field.details.formerly) throw badSpec(field.spec, 'formerly is for options');
    const before = fields[index - 1];
    if (before?.shape === 'list') throw badSpec(before.spec, 'only the last argument can repeat');
    if (before && field.details.required && !before.details.required) {
      throw badSpec(field.spec, `it cannot follow the optional '${before.spec}'`);
    }
  });
  return fields;
}
