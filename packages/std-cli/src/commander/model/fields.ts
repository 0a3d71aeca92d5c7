// Describes one commander command's own options and arguments as fields of the model.

import { keyOf } from '../../model/grammar.js';
import { groupBy, type Group } from '../../model/group-by.js';
import {
  flagOf,
  type Command,
  type Field,
  type FieldDetails,
  type Option,
} from '../../model/model.js';
import { namesOf, type Names } from '../../parse/names.js';
import { defaultOf } from './defaults.js';
import {
  argumentName,
  commanderArgumentsOf,
  flagsOf,
  hasConflicts,
  helpFlagsOf,
  isVersion,
  takesText,
} from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';

const FLAG = { type: 'flag', shape: 'single', negatable: false, fewest: 0, most: 0 } as const;
const HELP = { help: 'Show this help', request: 'help' } as const;

/** One for each name: `--color` and `--no-color` are one option here. */
export function optionsOf(command: CommanderCommand): Option[] {
  return [...optionsByName(command)].map(([name, all]) => optionOf(name, all, command));
}

/** commander's options, under the name of the model's option that stands for them. */
export function optionsByName(
  command: CommanderCommand,
): ReadonlyMap<string, Group<CommanderOption>> {
  return groupBy(command.options, nameOf);
}

/** The option of the model that stands for one of commander's. */
export function fieldFor({ options }: Command, option: CommanderOption): Option | undefined {
  const name = nameOf(option);
  return options.find(({ names }) => names.includes(name));
}

export function nameOf(option: CommanderOption): string {
  return option.negate ? option.name().replace(/^no-/, '') : withoutDashes(option.name());
}

/** All that the command line takes for an option. */
export function typedFlagsOf(option: Option): readonly string[] {
  return option.flags ?? impliedFlagsOf(option);
}

/** For our own scanner, where it is to judge a word as commander's tokenizer does. */
export function typedNamesOf({ options, dialect }: Command): Names {
  const typed = options.map((option) => {
    if (!option.flags) return option;
    return { ...option, names: option.flags.map(withoutDashes), negatable: false };
  });
  return namesOf(typed, dialect);
}

/** The flags that a native option with these names has. */
export function impliedFlagsOf({ names, name, negatable }: Option): string[] {
  const flags = names.toSorted((a, b) => a.length - b.length).map(flagOf);
  return negatable ? [...flags, `--no-${name}`] : flags;
}

/** Documents call an option repeatable only if it has no `flags`, since a parser's job is a guess. */
export function knownToRepeat(option: Option): Option {
  const { flags, ...rest } = option;
  return String(flags) === String(impliedFlagsOf(option)) ? rest : option;
}

export function helpOptionOf(command: CommanderCommand): Option | undefined {
  const flags = helpFlagsOf(command);
  const names = flags.map(withoutDashes);
  const name = names.at(-1);
  if (name === undefined) return undefined;
  return {
    ...{ ...FLAG, spec: names.join('|'), names, name, key: name, label: flagOf(name), flags },
    owner: 'preset',
    details: HELP,
  };
}

export function argumentsOf(command: CommanderCommand): Field[] {
  return commanderArgumentsOf(command).map((argument) => {
    const { required, variadic, description, argChoices: choices } = argument;
    const name = argumentName(argument);
    const written = variadic ? `${name}...` : name;
    const shape = variadic ? 'list' : 'single';
    const fallback = defaultOf(argument, shape);
    return {
      spec: required ? `<${written}>` : `[${written}]`,
      ...{ name, key: keyOf(name, 'camel'), label: `<${name}>`, type: 'string', shape },
      details: {
        help: description || command._argsDescription?.[name],
        ...(required && { required }),
        ...(choices && { choices }),
        ...(fallback !== undefined && { default: fallback }),
      },
    };
  });
}

function optionOf(name: string, all: Group<CommanderOption>, command: CommanderCommand): Option {
  const main = all.find(({ negate }) => !negate) ?? all[0];
  const names = [...new Set([...(main.negate ? [] : flagsOf(main).map(withoutDashes)), name])];
  const kind = kindOf(main, all);
  // Documents put the value behind the last flag.
  const flags = all.toSorted((a, b) => +takesText(a) - +takesText(b)).flatMap(flagsOf);
  const option: Option = {
    spec: names.join('|') + modifierOf(kind),
    names,
    name,
    key: main.attributeName(),
    label: flagOf(name),
    flags,
    owner: 'tool',
    details: detailsOf(main, all, kind, command),
    ...kind,
  };
  if (kind.type === 'count' || Array.isArray(main.defaultValue)) return knownToRepeat(option);
  if (!isVersion(main, command)) return option;
  const details = { ...option.details, help: 'Show the version', request: 'version' } as const;
  // A file cannot ask for the version, so there -v stays the count.
  const kept = names.filter((next) => next !== 'v' || next === name);
  return { ...option, names: kept, details, owner: name === 'version' ? 'preset' : 'tool' };
}

type Kind = Pick<Option, keyof typeof FLAG | 'bare'>;

function kindOf(main: CommanderOption, all: readonly CommanderOption[]): Kind {
  const negatable = all.some(({ negate }) => negate);
  // A flag with a parser of its own is how commander counts.
  if (!takesText(main)) {
    return { ...FLAG, negatable, type: main.parseArg && !negatable ? 'count' : 'flag' };
  }
  // A parser may collect its values, so it has to see each one. parseInt would take one for a radix.
  const collects = main.parseArg && !main.argChoices && main.parseArg !== parseInt;
  return {
    type: 'string',
    shape: main.variadic || collects ? 'list' : 'single',
    negatable,
    fewest: main.required ? 1 : 0,
    most: main.variadic ? Infinity : 1,
    ...(!main.required && { bare: true }),
  };
}

/** Nothing reads it: a spec is the option's identity, and the JSON interface shows it. */
function modifierOf({ type, shape, negatable, fewest, most }: Kind): string {
  if (type !== 'string') return negatable ? '!' : type === 'count' ? '+' : '';
  return `${fewest > 0 ? '=' : ':'}s${most > 1 ? '{,}' : shape === 'list' ? '@' : ''}`;
}

function detailsOf(
  main: CommanderOption,
  all: readonly CommanderOption[],
  { shape }: Kind,
  command: CommanderCommand,
): FieldDetails {
  const placeholder = /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(main.flags)?.[1];
  // Both flags share one row, and the words for `--no-color` would read as those for `--color`.
  const { description } = [main, ...all].find((option) => option.description) ?? main;
  const env = [main, ...all].find(({ envVar }) => envVar)?.envVar;
  const fallback = main.negate ? undefined : defaultOf(main, shape);
  return {
    help: typeof description === 'string' ? description : undefined,
    hidden: all.every(({ hidden }) => hidden),
    ...(placeholder && { placeholder: placeholder.toUpperCase(), mayBeFile: true }),
    ...(placeholder && main.argChoices?.length && { choices: main.argChoices }),
    ...(env && { env }),
    ...(fallback !== undefined && { default: fallback }),
    ...(main.mandatory && fallback === undefined && !main.negate && { required: true }),
    ...(main.helpGroupHeading && { group: main.helpGroupHeading }),
    ...(all.some(hasConflicts) && conflictsOf(all, command)),
  };
}

function conflictsOf(all: readonly CommanderOption[], { options }: CommanderCommand): FieldDetails {
  const keys = all.flatMap(({ conflictsWith = [] }) => conflictsWith);
  const others = options.filter(
    (next) => keys.includes(next.attributeName()) && !all.includes(next),
  );
  return others.length > 0 ? { conflicts: [...new Set(others.map(nameOf))] } : {};
}

function withoutDashes(flag: string): string {
  return flag.replace(/^-+/, '');
}
