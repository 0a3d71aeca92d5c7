// Builds the model of a commander program, from which its config files and documents follow.

import { dialectOf } from '../../model/dialect.js';
import { takesValue, type Command, type Option, type Tool } from '../../model/model.js';
import { withVariable } from '../../model/options.js';
import { buildTool, declare, type Identity } from '../../model/tool.js';
import { checkTable, maskDefaults, withDetails } from './details.js';
import { argumentsOf, helpOptionOf, optionsOf } from './fields.js';
import { reservedNamesOf, addedOptionsOf, withSuiteDetails } from './added-options.js';
import { runsItself } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { StandardizeSettings } from '../settings.js';

export interface Adopted {
  readonly tool: Tool;
  /** The program's own is the first. */
  readonly commands: ReadonlyMap<CommanderCommand, AdoptedCommand>;
  readonly reserved: ReadonlySet<string>;
}

/** One command, as commander has it and as the model does. */
export interface AdoptedCommand {
  readonly command: CommanderCommand;
  readonly model: Command;
  /** The model's options that commander knows nothing of. */
  readonly added: readonly Option[];
}

export function adopt(
  program: CommanderCommand,
  { suite, details = {}, ...settings }: StandardizeSettings,
  identity: Identity,
): Adopted {
  // A package's name may have a scope, which cannot be part of a file's name.
  const name = program.name().replace(/.*[/\\](?=.)/, '');
  const version = settings.version ?? program._version?.toString();
  const declaration = declare([], { ...settings, name, version, keys: 'camel' }, suite?.lineage);
  const bare = buildTool(declaration, identity);
  const offered = bare.root.options;
  const reserved = reservedNamesOf(program);
  const commands = new Map<CommanderCommand, AdoptedCommand>();
  checkTable(program, details);

  const describe = (option: Option): Option =>
    withVariable(
      withDetails(withSuiteDetails(option, offered), details),
      declaration.settings.envPrefix,
    );

  const modelOf = (command: CommanderCommand, path: string[], above: Option[]): Command => {
    const own = addOwn(above, optionsOf(command).map(describe));
    const all = [...own, ...[helpOptionOf(command) ?? []].flat()];
    const added = addedOptionsOf(command, offered, all, reserved);
    const named = runsItself(command) ? argumentsOf(command) : [];
    const children = new Map<string, Command>();
    const model: Command = {
      ...{
        path,
        commands: children,
        ...outlineOf(command),
        dialect: dialectOf([]),
        takesBack: false,
      },
      options: inOrder([...all, ...added], offered),
      arguments: named.length > 0 ? named.map((field) => withDetails(field, details)) : undefined,
    };
    commands.set(command, { command, model, added });
    maskDefaults(command, own);

    for (const child of command.commands) {
      const described = modelOf(child, [...path, child.name()], own);
      if (!children.has(child.name())) children.set(child.name(), described);
    }
    return model;
  };
  const root = { ...modelOf(program, [], []), manual: settings.manual };
  commands.set(program, { ...(commands.get(program) as AdoptedCommand), model: root });
  return { tool: { ...bare, root }, commands, reserved };
}

function outlineOf(command: CommanderCommand): Partial<Command> {
  // commander calls the actions. The model's `run` only says that no command need be named.
  const isOptional = runsItself(command) && !command._defaultCommandName;
  return {
    summary: command.summary?.() || command.description() || undefined,
    aliases: command.parent && command.aliases().length > 0 ? command.aliases() : undefined,
    isDefault: command.parent?._defaultCommandName === command.name() || undefined,
    hidden: command._hidden || command.name() === '*' || undefined,
    run: isOptional && command.commands.length > 0 ? () => undefined : undefined,
  };
}

/** Where a command and one above it have the same option, a file's value is for both. */
function addOwn(inherited: readonly Option[], declared: readonly Option[]): Option[] {
  let above = [...inherited];
  const own: Option[] = [];
  for (const option of declared) {
    const holderOf = (name: string): Option | undefined =>
      [...own, ...above].find(({ names }) => names.includes(name));
    const holder = holderOf(option.name);

    const names = option.names.filter((name) => name === option.name || !holderOf(name));
    if (holder?.name === option.name && isAlike(holder, option)) {
      const { flags, details } = option;
      own.push({ ...holder, names: [...new Set([...holder.names, ...names])], flags, details });
      above = above.filter((other) => other !== holder);
    } else {
      own.push({ ...option, names });
      above = above.map((other) => (other === holder ? without(other, option.name) : other));
    }
  }
  return [...own, ...above];
}

function isAlike(a: Option, b: Option): boolean {
  return takesValue(a) === takesValue(b) && a.details.request === b.details.request;
}

function without(option: Option, lost: string): Option {
  const names = option.names.filter((name) => name !== lost);
  const hidden = option.details.hidden || names.length === 0;
  return { ...option, names, details: { ...option.details, hidden } };
}

/** commander's own help and version stand where every tool has them. */
function inOrder(options: readonly Option[], offered: readonly Option[]): Option[] {
  const rankOf = ({ owner, spec, details: { request } }: Option): number =>
    owner === 'tool'
      ? -1
      : offered.findIndex((next) =>
          request ? next.details.request === request : next.spec === spec,
        );
  return options.toSorted((a, b) => rankOf(a) - rankOf(b));
}
