// Builds the model of a commander program, from which its config files and documents follow.

import { checkOneOf } from '../../model/command-checks.js';
import type { Keys, OneOf } from '../../model/declaration.js';
import { dialectOf } from '../../model/dialect.js';
import {
  fieldsNamed,
  takesValue,
  type Command,
  type Field,
  type Option,
  type Tool,
} from '../../model/model.js';
import { withVariable } from '../../model/options.js';
import { buildTool, declare, type Identity } from '../../model/tool.js';
import { allCommands } from '../../model/tree.js';
import { readWork } from '../../model/work.js';
import { checkTable, withDetails } from './details.js';
import { argumentsOf, helpOptionOf, optionsOf, typedFlagsOf } from './fields.js';
import { addedHelpOf } from './help-text.js';
import { reservedNamesOf, addedOptionsOf, withSuiteDetails } from './added-options.js';
import { declaresWork, workByCommand } from './work.js';
import { passesOn, runsItself } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { StandardizeSettings } from '../settings.js';

export interface Adopted {
  readonly tool: Tool;
  /** The program's own is the first. */
  readonly commands: ReadonlyMap<CommanderCommand, AdoptedCommand>;
  readonly reserved: ReadonlySet<string>;
  /** The style of the keys that the suite's hooks expect. */
  readonly suiteKeys: Keys | undefined;
}

/** One command, as commander has it and as the model does. */
export interface AdoptedCommand {
  readonly command: CommanderCommand;
  readonly model: Command;
  /** The model's options that commander knows nothing of. */
  readonly added: () => readonly Option[];
}

export function adopt(
  program: CommanderCommand,
  given: StandardizeSettings,
  identity: Identity,
): Adopted {
  const { suite, details, oneOf, effect, confirm, result, commands: below, ...settings } = given;
  const works = new Map(
    declaresWork(given) ? workByCommand(program, { effect, confirm, result, commands: below }) : [],
  );
  // A package's name may have a scope, which cannot be part of a file's name.
  const name = program.name().replace(/.*[/\\](?=.)/, '');
  const version = settings.version ?? program._version?.toString();
  const declaration = declare([], { ...settings, name, version, keys: 'camel' }, suite?.lineage);
  const bare = buildTool(declaration, identity);
  const offered = bare.root.options.filter(({ details }) => !details.fileOf);
  const { strictValues, strictArgs } = bare.root.dialect;
  const dialect = { ...dialectOf([]), strictValues, strictArgs };
  const reserved = reservedNamesOf(program);
  const commands = new Map<CommanderCommand, AdoptedCommand>();
  if (details) checkTable(program, details);

  const detailed = <Given extends Field>(field: Given): Given =>
    details ? withDetails(field, details) : field;
  const describe = (option: Option): Option =>
    withVariable(
      detailed(suite ? withSuiteDetails(option, offered) : option),
      declaration.settings.envPrefix,
    );

  // Options are worked out when they are first read, so that a run pays only for its own commands.
  const modelOf = (command: CommanderCommand, path: string[], above: () => Option[]): Command => {
    const own = once(() => addOwn(above(), optionsOf(command).map(describe)));
    const declared = once(() => [...own(), ...[helpOptionOf(command) ?? []].flat()]);
    const work = works.get(command);
    const read = once(
      () =>
        work &&
        readWork(work, {
          fields: [...declared(), ...offered, ...named()],
          runs: runsItself(command) || Boolean(command._executableHandler),
          passThrough: passesOn(command),
          envPrefix: declaration.settings.envPrefix,
        }),
    );
    const added = once(() =>
      addedOptionsOf(
        command,
        [...(read()?.options ?? []), ...offered],
        declared(),
        named(),
        reserved,
      ),
    );
    const takesNone = (): boolean =>
      strictArgs &&
      command.commands.length === 0 &&
      !passesOn(command) &&
      !command._executableHandler;
    const options = once(() => inOrder([...declared(), ...added()], offered));
    const named = once(() => (runsItself(command) ? argumentsOf(command).map(detailed) : []));
    const children = new Map<string, Command>();
    const model: Command = {
      ...outlineOf(command),
      ...(command === program && rootOutline(program, settings, suite !== undefined)),
      effect: work?.effect,
      confirm: work?.confirm,
      get result() {
        return read()?.result;
      },
      path,
      commands: children,
      dialect,
      takesBack: !passesOn(command),
      passesOn: passesOn(command) || command._passThroughOptions,
      get options() {
        return options();
      },
      get arguments() {
        return named().length > 0 || takesNone() ? named() : undefined;
      },
      get oneOf() {
        const groups = oneOf?.filter((group) => fieldsNamed(model, group).every(Boolean));
        return groups?.length ? groups : undefined;
      },
    };
    commands.set(command, { command, model, added });

    for (const child of command.commands) {
      const described = modelOf(child, [...path, child.name()], own);
      if (!children.has(child.name())) children.set(child.name(), described);
    }
    return model;
  };
  const root = modelOf(program, [], () => []);
  if (oneOf) checkGroups(root, oneOf);
  const suiteKeys = suite?.lineage.findLast(({ keys }) => keys)?.keys;
  return { tool: { ...bare, kind: 'commander', root }, commands, reserved, suiteKeys };
}

/** A group holds in each command that has all its options, and there must be one. */
function checkGroups(root: Command, groups: OneOf): void {
  if (!Array.isArray(groups)) checkOneOf(root, groups);
  for (const group of groups) {
    const holder = allCommands(root).find((command) => command.oneOf?.includes(group));
    checkOneOf(holder ?? root, [group]);
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function outlineOf(command: CommanderCommand): Partial<Command> {
  // commander calls the actions. The model's `run` only says that no command need be named.
  const isOptional = runsItself(command) && !command._defaultCommandName;
  const [summary, description] = [command.summary?.(), command.description()];
  return {
    summary: summary || description || undefined,
    // A manual is Markdown, and the description is plain text.
    manual: summary && description ? description.replace(/[!-/:-@[-`{-~]/g, '\\$&') : undefined,
    synopsis: command._usage,
    hasAction: Boolean(command._actionHandler ?? command._executableHandler),
    addedHelp: () => addedHelpOf(command),
    group: command._helpGroupHeading,
    aliases: command.parent && command.aliases().length > 0 ? command.aliases() : undefined,
    isDefault: command.parent?._defaultCommandName === command.name() || undefined,
    hidden: command._hidden || command.name() === '*' || undefined,
    run: isOptional && command.commands.length > 0 ? () => undefined : undefined,
  };
}

/** A suite's help shows no manual for the tool itself, and must not lose the description by that. */
function rootOutline(
  program: CommanderCommand,
  { manual }: StandardizeSettings,
  isInSuite: boolean,
): Partial<Command> {
  const description = isInSuite && program.description();
  return { manual, ...(description && { summary: description }) };
}

/** Where a command and one above it have the same option, a file's value is for both. */
function addOwn(inherited: readonly Option[], declared: readonly Option[]): Option[] {
  let above = [...inherited];
  const own: Option[] = [];
  for (const option of declared) {
    const holderOf = (name: string): Option | undefined => {
      const hasName = ({ names }: Option): boolean => names.includes(name);
      return own.find(hasName) ?? above.find(hasName);
    };
    const holder = holderOf(option.name);

    const names = option.names.filter((name) => name === option.name || !holderOf(name));
    if (holder?.name === option.name && isAlike(holder, option)) {
      const [flags, allNames] = [typedFlagsOf(option), [...new Set([...holder.names, ...names])]];
      own.push({ ...holder, names: allNames, flags, details: option.details });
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
  const rankOf = ({ owner, spec, details: { request, fileOf } }: Option): number => {
    if (owner === 'tool') return -1;
    if (fileOf) return offered.length;
    return offered.findIndex((next) =>
      request ? next.details.request === request : next.spec === spec,
    );
  };
  return options.toSorted((a, b) => rankOf(a) - rankOf(b));
}
