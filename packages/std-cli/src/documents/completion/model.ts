// What there is to complete, in the form that all three shells' scripts are made from.

import type { Command, Tool } from '../../model/model.js';
import { allCommands, defaultCommand } from '../../model/tree.js';
import { commandNotes, impliedBy } from '../commands.js';
import { oneLine } from '../document.js';
import { withNotes } from '../fields.js';
import { acceptedOptions } from '../groups.js';
import { flagsOf, NOTHING, candidateSource, type Flag, type Source } from './fields.js';

/** A word that leads to another scope. */
export interface Step {
  readonly name: string;
  readonly help: string;
  readonly target: string;
  /** It is not offered, but is followed once it has been typed. */
  readonly hidden?: boolean | undefined;
}

/** A command as Tab sees it. One that has a default command has that one's flags and arguments. */
export interface Scope {
  /** `/` for the tool, `/remote/add/` for a command. */
  readonly id: string;
  readonly flags: readonly Flag[];
  /** Only the first argument can be one of these. */
  readonly commands: readonly Step[];
  /** A source for each argument in turn, and one for all that follow. */
  readonly arguments: readonly Source[];
  readonly rest: Source;
  /** Under `require_order`, the first argument ends the options. */
  readonly isOrdered: boolean;
}

export function scopesOf(tool: Tool): Scope[] {
  return allCommands(tool.root).flatMap((command) => {
    const scope = scopeOf(command);
    const hasHelp =
      command.commands.size > 0 && !scope.commands.some(({ name }) => name === 'help');
    return hasHelp ? withHelpCommand(scope) : scope;
  });
}

/** A tool's name as part of a shell function's. No two names give the same. */
export function identifierOf({ name }: Pick<Tool, 'name'>): string {
  return name.replace(/[^A-Za-z\d]/g, (odd) => `_${odd.charCodeAt(0).toString(16)}_`);
}

function scopeOf(command: Command): Scope {
  const reader = impliedBy(command);
  const { arguments: named, dialect } = reader;
  const last = named?.at(-1);
  const takesAny = !named && command.commands.size === 0;
  return {
    id: idOf(command),
    flags: acceptedOptions(reader).flatMap((option) => flagsOf(option, reader)),
    commands: stepsFrom(command),
    arguments: (named ?? [])
      .filter(({ shape }) => shape === 'single')
      .map((field) => candidateSource(field, reader)),
    rest:
      last?.shape === 'list'
        ? candidateSource(last, reader)
        : takesAny
          ? { kind: 'files' }
          : NOTHING,
    isOrdered: !dialect.permute && reader.commands.size === 0,
  };
}

/** The commands of a default command can be named without it. */
function stepsFrom(parent: Command): Step[] {
  const own = [...parent.commands].flatMap(([name, command]) => {
    const { aliases = [], summary, hidden } = command;
    const help = oneLine(withNotes(summary, commandNotes(command, false)));
    return [name, ...aliases].map((name) => ({ name, help, hidden, target: idOf(command) }));
  });
  const implied = defaultCommand(parent);
  const further = implied ? stepsFrom(implied) : [];
  return [...own, ...further.filter(({ name }) => !own.some((step) => step.name === name))];
}

function withHelpCommand(scope: Scope): Scope[] {
  const id = `${scope.id}help/`;
  const words = scope.commands.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const step = { name: 'help', help: "Show a command's help", target: id };
  const topics: Source = { kind: 'words', words };
  return [
    { ...scope, commands: [...scope.commands, step] },
    { id, flags: [], commands: [], arguments: [topics], rest: NOTHING, isOrdered: false },
  ];
}

function idOf({ path }: Command): string {
  return ['', ...path, ''].join('/');
}
