// What there is to complete, in the form that all three shells' scripts are made from.

import {
  allCommands,
  flagOf,
  takesValue,
  valuesNeeded,
  type Field,
  type Option,
  type Tool,
} from '../../model/model.js';
import { oneLine } from '../document.js';
import { placeholderOf } from '../fields.js';

/** File names, these words, or with no words nothing at all. */
export type Source = 'files' | readonly string[];

export interface Flag {
  readonly flag: string;
  readonly help: string;
  /** `needed` is how many values must follow; 0 if the value may be left out. */
  readonly value?: { readonly name: string; readonly source: Source; readonly needed: number };
  /** The `--no-NAME` of an option that is not a `!` one. Listing all of these would double the list. */
  readonly takesBack?: boolean;
  readonly hidden?: boolean | undefined;
}

export interface Scope {
  /** `/` for the tool, `/remote/add/` for a command. */
  readonly id: string;
  readonly flags: readonly Flag[];
  readonly commands: readonly { readonly name: string; readonly help: string }[];
  /** A source for each argument in turn, and one for all that follow. */
  readonly arguments: readonly Source[];
  readonly rest: Source;
}

export function scopesOf(tool: Tool): Scope[] {
  return allCommands(tool.root).flatMap(
    ({ path, options, commands, arguments: named, takesBack }) => {
      const last = named?.at(-1);
      const hasAnyArguments = !named && commands.size === 0;
      const scope: Scope = {
        id: ['', ...path, ''].join('/'),
        flags: options.flatMap((option) => flagsOf(option, takesBack)),
        commands: [...commands].map(([name, { summary = '' }]) => ({
          name,
          help: oneLine(summary),
        })),
        arguments: (named ?? []).filter(({ shape }) => shape === 'single').map(sourceOf),
        rest: last?.shape === 'list' ? sourceOf(last) : hasAnyArguments ? 'files' : [],
      };
      return commands.size === 0 || commands.has('help') ? scope : withHelpCommand(scope);
    },
  );
}

function withHelpCommand(scope: Scope): Scope[] {
  const names = scope.commands.map(({ name }) => name);
  return [
    { ...scope, commands: [...scope.commands, { name: 'help', help: "Show a command's help" }] },
    { id: `${scope.id}help/`, flags: [], commands: [], arguments: [names], rest: [] },
  ];
}

/** A tool's name as part of a shell function's. No two names give the same. */
export function identifierOf({ name }: Tool): string {
  return name.replace(/[^A-Za-z\d]/g, (odd) => `_${odd.charCodeAt(0).toString(16)}_`);
}

function flagsOf(option: Option, canTakeBack: boolean): Flag[] {
  const { names, negatable, details } = option;
  const { hidden } = details;
  const help = oneLine(details.help ?? '');
  const value = takesValue(option) && {
    name: oneLine(placeholderOf(option)),
    source: sourceOf(option),
    needed: valuesNeeded(option),
  };
  const negated =
    negatable || (canTakeBack && !details.request) ? names.filter((name) => name.length > 1) : [];
  const flags: Flag[] = [
    ...names.map((name) => ({ flag: flagOf(name), help, hidden, ...(value && { value }) })),
    ...negated.map((name) => ({
      flag: `--no-${name}`,
      help: `Take back --${name}`,
      hidden,
      takesBack: !negatable,
    })),
  ];
  return flags.filter(({ flag }) => option.flags?.includes(flag) ?? true);
}

/** Text that is described no further may well be a file's name, so files are offered for it. */
function sourceOf({ type, shape, details }: Field): Source {
  if (details.secret || shape === 'map') return [];
  if (details.choices) {
    return details.choices.map(String).filter((choice) => /^[ -~\xa0-\uffff]+$/.test(choice));
  }
  const isPath = details.type ?? /file|dir|path|folder/i.test(details.placeholder ?? 'file');
  return type === 'string' && isPath ? 'files' : [];
}
