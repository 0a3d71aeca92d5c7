// What the adapter asks of a command or an option, in the same words for every version of commander.

import type { CommanderArgument, CommanderCommand, CommanderOption } from './types.js';

export function treeOf(command: CommanderCommand): CommanderCommand[] {
  return [command, ...command.commands.flatMap(treeOf)];
}

/** The command and those above it, the program first. */
export function ancestryOf(command: CommanderCommand): CommanderCommand[] {
  return command.parent ? [...ancestryOf(command.parent), command] : [command];
}

/** commander's own `Command.prototype`, whatever subclass the command has. */
export function basePrototypeOf(command: CommanderCommand): CommanderCommand {
  const parent = Object.getPrototypeOf(command) as CommanderCommand;
  return 'parseOptions' in parent ? basePrototypeOf(parent) : command;
}

export function commanderArgumentsOf(command: CommanderCommand): readonly CommanderArgument[] {
  return command.registeredArguments ?? command._args;
}

export function argumentName({ name, _name }: CommanderArgument): string {
  return _name ?? String(name);
}

/** Where the command keeps the values of its options. */
export function valuesOf(command: CommanderCommand): Record<string, unknown> {
  return command._storeOptionsAsProperties ? (command as never) : command._optionValues;
}

/** What `optsWithGlobals()` gives, which older versions lack. */
export function optionValuesOf(command: CommanderCommand): Record<string, unknown> {
  return { ...command.opts(), ...(command.parent && optionValuesOf(command.parent)) };
}

export function flagsOf({ short, long }: Pick<CommanderOption, 'short' | 'long'>): string[] {
  return [short, long].filter((flag): flag is string => Boolean(flag));
}

/** Without those that one of its options has taken. */
export function helpFlagsOf(command: CommanderCommand): string[] {
  const before12 = command._hasHelpOption && {
    short: command._helpShortFlag,
    long: command._helpLongFlag,
  };
  const flags = flagsOf(command._getHelpOption?.() || before12 || {});
  return flags.filter((flag) => !hasFlag(command, flag));
}

export function helpCommandOf(command: CommanderCommand): string | undefined {
  if (command._getHelpCommand) return command._getHelpCommand()?.name();
  return command._hasImplicitHelpCommand?.() ? command._helpCommandName : undefined;
}

/** The option that `.version()` made, and not one of the author's with the same name. */
export function isVersion(option: CommanderOption, command: CommanderCommand): boolean {
  const key = command._versionOptionName;
  return key !== undefined && !takesText(option) && option.attributeName() === key;
}

export function takesText({ required, optional }: CommanderOption): boolean {
  return Boolean(required || optional);
}

export function hasConflicts({ conflictsWith }: CommanderOption): boolean {
  return Boolean(conflictsWith?.length);
}

/** Whether it has `implies` or `conflicts`. */
export function hasRelations(option: CommanderOption): boolean {
  return option.implied !== undefined || hasConflicts(option);
}

/** Whether words that are no options of the program's go on to someone who may know them. */
export function passesOn(command: CommanderCommand): boolean {
  const fallback = command._findCommand(command._defaultCommandName);
  if (command._executableHandler) return true;
  return fallback ? passesOn(fallback) : command._allowUnknownOption && runsItself(command);
}

/** One that does not has commands, and commander complains if none of them is named. */
export function runsItself(command: CommanderCommand): boolean {
  const listeners = command.parent?.listenerCount(`command:${command.name()}`);
  return Boolean(command._actionHandler || listeners || command.commands.length === 0);
}

/** It does not ask `_findOption`, which also finds the added flags while the tokenizer runs. */
export function hasFlag({ options }: CommanderCommand, flag: string): boolean {
  return options.some(({ short, long }) => short === flag || long === flag);
}
