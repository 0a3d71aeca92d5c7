// Describes a commander program in our terms, so that its config files and documents come for free.

import type { Argument, Command, Option } from 'commander';
import type { AnyCommand } from '../model/declaration.js';
import { isName } from '../model/grammar.js';
import type { FieldDetails } from '../model/model.js';

/** The options of ours that a program has been given. They are not the author's to describe. */
export const added = new WeakSet<Option>();

export function declarationOf(command: Command, taken: readonly string[] = []): AnyCommand {
  const names = [...taken];
  const options: Record<string, FieldDetails> = {};
  for (const option of command.options) {
    const pair = pairOf(option, command);
    const spec = specOf(option, pair, command);
    const claims = [...namesOf(option), option.attributeName()];
    // commander lets a parent and its child both have an option. The parent's speaks for both here.
    if (spec === undefined || claims.some((name) => names.includes(name))) continue;
    names.push(...claims);
    options[spec] = detailsOf(option);
  }

  const children = command.commands.filter((child) => isName(child.name()));
  const described = children.map((child) => [child.name(), declarationOf(child, names)] as const);
  const args = command.registeredArguments.map(
    (argument) => [argumentSpecOf(argument), argument.description] as const,
  );
  return {
    summary: command.summary() || command.description() || undefined,
    options,
    ...(children.length > 0
      ? { commands: Object.fromEntries(described) }
      : { args: args.length > 0 ? Object.fromEntries(args) : undefined }),
  };
}

/** The name that stands for an option in our model: `color` for both `--color` and `--no-color`. */
export function nameOf(option: Option): string {
  return option.negate ? option.name().slice('no-'.length) : option.name();
}

export function isVersionOption(option: Option, command: Command): boolean {
  return option.long === '--version' && command.version() !== undefined;
}

function namesOf(option: Option): string[] {
  const short = option.negate ? undefined : option.short?.replace(/^-+/, '');
  return [...new Set([short ?? [], nameOf(option)].flat())].filter(isName);
}

/** The option, and its `--no-` form if it has one. */
function pairOf(option: Option, command: Command): Option[] {
  return command.options.filter((other) => nameOf(other) === nameOf(option));
}

function specOf(option: Option, pair: readonly Option[], command: Command): string | undefined {
  if (
    added.has(option) ||
    isVersionOption(option, command) ||
    !isName(nameOf(option)) ||
    nameOf(option).length < 2
  ) {
    return undefined;
  }
  if (option.negate && pair.length > 1) return undefined;

  const names = namesOf(option).join('|');
  if (option.required || option.optional) {
    // A parser may collect its values, so it has to see each one.
    const list = option.parseArg && !option.argChoices ? '@' : '';
    return `${names}${option.required ? '=' : ':'}s${option.variadic ? '{,}' : list}`;
  }
  // A flag with a parser of its own is how commander counts.
  return names + (pair.some(({ negate }) => negate) ? '!' : option.parseArg ? '+' : '');
}

function detailsOf(option: Option): FieldDetails {
  const placeholder = /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(option.flags)?.[1];
  return {
    help: option.description,
    hidden: option.hidden,
    ...(placeholder && { placeholder: placeholder.toUpperCase() }),
    ...(placeholder && option.argChoices?.length && { choices: option.argChoices }),
    ...(option.envVar && { env: option.envVar }),
  };
}

function argumentSpecOf(argument: Argument): string {
  const name =
    argument
      .name()
      .replace(/[^\w-]+/g, '-')
      .replace(/^-/, '') + (argument.variadic ? '...' : '');
  return argument.required ? `<${name}>` : `[${name}]`;
}
