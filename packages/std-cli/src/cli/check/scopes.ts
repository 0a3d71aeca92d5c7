// A command of a JSON interface, with the words that lead to it and all the options that it accepts.

import type { CommandInterface, OptionInterface } from '../../documents/interface.js';
import { abbreviationsOf } from '../../perl/forms.js';

export interface Scope {
  /** It starts with the tool's name. */
  readonly path: readonly string[];
  readonly command: CommandInterface;
  /** Its own, then what these leave of the inherited ones. */
  readonly options: readonly OptionInterface[];
}

export function scopeOf(tool: CommandInterface): Scope {
  return { path: [tool.name], command: tool, options: tool.options };
}

export function below(parent: Scope, command: CommandInterface): Scope {
  const taken = new Set(command.options.flatMap(({ names }) => names));
  const inherited = parent.options.flatMap((option) => {
    if (isForWork(option)) return [];
    const names = option.names.filter((name) => !taken.has(name));
    if (names.length === option.names.length) return option;
    return names.length > 0 ? { ...option, names } : [];
  });
  return {
    path: [...parent.path, command.name],
    command,
    options: [...command.options, ...inherited],
  };
}

export function andAllBelow(scope: Scope): Scope[] {
  const children = scope.command.commands.map((child) => below(scope, child));
  return [scope, ...children.flatMap(andAllBelow)];
}

/** Whether it runs without a command below it. Release 0.1 did not record that. */
export function doesWork({ command }: Scope): boolean {
  return command.runs ?? command.commands.length === 0;
}

/** Whether its command's `effect` or `result` has brought it, for that command alone. */
export function isForWork({ owner, role }: OptionInterface): boolean {
  return owner === 'standard' && role !== undefined;
}

/** The command that a name or an alias stands for. */
export function named(parent: Scope, word: string): Scope | undefined {
  const { commands } = parent.command;
  const command = commands.find(({ name, aliases = [] }) => [name, ...aliases].includes(word));
  return command && below(parent, command);
}

/** The command that runs when none below this one is named. */
export function implied(scope: Scope): Scope {
  const next = scope.command.commands.find((command) => command.default);
  return next ? implied(below(scope, next)) : scope;
}

/** With its former names, and those that `abbreviate` adds. */
export function allNamesOf({
  names,
  formerly = [],
  abbreviate = false,
}: OptionInterface): string[] {
  return [...names, ...formerly, ...abbreviationsOf({ names, abbreviate })];
}

/** What an option has become. A letter is not enough to know it by. */
export function successorOf(old: OptionInterface, { options }: Scope): OptionInterface | undefined {
  const names = [old.name, ...old.names.filter((name) => name.length > 1)];
  return names
    .map(
      (name) =>
        options.find((next) => next.names.includes(name)) ??
        options.find((next) => next.formerly?.includes(name)),
    )
    .find((next) => next && doSameJob(old, next));
}

/** A tool's own `--profile` is not the standard one, but its `--json` or `--no-color` is. */
function doSameJob(old: OptionInterface, next: OptionInterface): boolean {
  const isCommon = ({ name, fileOf, role }: OptionInterface): boolean =>
    name === 'no-color' || Boolean(fileOf ?? role);
  return (
    (next.owner === 'standard') === (old.owner === 'standard') || isCommon(old) || isCommon(next)
  );
}
