// How options, arguments and commands are put into words, for the help and the manual alike.

import { flagOf, lineageOf, takesValue, valuesNeeded } from '../model/model.js';
import type { Command, Field, Option, Tool } from '../model/model.js';
import { paragraph, type Definition, type Span } from './document.js';

export interface OptionGroup {
  readonly title: string;
  readonly options: readonly Option[];
}

const PLACEHOLDERS = { string: 'TEXT', integer: 'INT', extended: 'INT', number: 'NUM' };
const MOST_REPEATS_SHOWN = 4;

export function visible<Item extends Field>(fields: readonly Item[] = []): Item[] {
  return fields.filter(({ details }) => !details.hidden);
}

/** The options that a command adds to those of the command above it. */
export function ownOptions(tool: Tool, command: Command): Option[] {
  const inherited = lineageOf(tool.root, command).at(-2)?.options ?? [];
  return command.options.filter(({ spec }) => !inherited.some((option) => option.spec === spec));
}

/** The command's own options, then its tool's, its suites' and the standard ones. */
export function groupOptions(
  tool: Tool,
  command: Command,
  options: readonly Option[],
): OptionGroup[] {
  const own = ownOptions(tool, command);
  const titleOf = (option: Option): string => {
    if (option.suite) return `Shared ${option.suite} options`;
    if (option.owner !== 'tool') return 'Standard options';
    return (
      option.details.group?.replace(/:$/, '') ??
      (own.includes(option) ? 'Options' : 'Global options')
    );
  };
  const groups = new Map<string, Option[]>([['Options', []]]);
  for (const option of visible(options)) {
    const { group } = option.details;
    const title = option.suite && group ? `${titleOf(option)}: ${group}` : titleOf(option);
    groups.set(title, [...(groups.get(title) ?? []), option]);
  }
  return [...groups]
    .map(([title, options]) => ({ title, options }))
    .filter((group) => group.options.length > 0);
}

/** `snapshot create [options] --user TEXT <source>` */
export function synopsisOf(tool: Tool, command: Command): Span[] {
  const required = visible(command.options).filter(({ details }) => details.required);
  const words = [
    '[options]',
    ...required.map((option) =>
      `${option.label} ${valuesOf(option)}`.trim().replaceAll(' ', '\xa0'),
    ),
    ...visible(command.arguments).map(({ spec }) => spec),
    ...(command.commands.size > 0 ? [command.run ? '[command]' : '<command>'] : []),
  ];
  return [
    { text: [tool.name, ...command.path].join(' '), bold: true },
    { text: ` ${words.join(' ')}` },
  ];
}

export function defineOption(option: Option): Definition {
  const flags = flagsOf(option).flatMap((text, index) => [
    ...(index > 0 ? [{ text: ', ' }] : []),
    { text, bold: true },
  ]);
  const values = takesValue(option)
    ? [{ text: ' ' }, { text: valuesOf(option), italic: true }]
    : [];
  return define([...flags, ...values], explain(option, optionNotes(option)));
}

export function defineArgument(field: Field): Definition {
  const type = field.type === 'string' ? [] : [field.type];
  return define([{ text: field.spec, bold: true }], explain(field, type));
}

export function defineCommand({ path, summary }: Command): Definition {
  return define([{ text: path.at(-1) ?? '', bold: true }], summary);
}

export function define(term: readonly Span[], text: string | undefined): Definition {
  return { term, body: text ? [paragraph(text)] : [] };
}

/** Letters first, and the negation of a `!` option last. */
function flagsOf({ names, name, negatable, flags: own }: Option): readonly string[] {
  if (own) return own;
  const flags = names.toSorted((a, b) => Number(a.length > 1) - Number(b.length > 1)).map(flagOf);
  return negatable ? [...flags, `--no-${name}`] : flags;
}

export function placeholderOf({ type, shape, details }: Field): string {
  const isPath = details.type === 'readable' || details.type === 'writable';
  const item = isPath ? 'FILE' : PLACEHOLDERS[type as keyof typeof PLACEHOLDERS];
  return details.placeholder ?? (shape === 'map' ? `KEY=${item}` : item);
}

/** `INT`, `[TEXT]`, `NUM NUM` or `TEXT...` */
function valuesOf(option: Option): string {
  if (!takesValue(option)) return '';
  const { fewest, most } = option;
  const placeholder = placeholderOf(option);
  const isSpelledOut = fewest === most && most <= MOST_REPEATS_SHOWN;
  if (isSpelledOut) {
    return placeholder.includes(' ') ? placeholder : Array(most).fill(placeholder).join(' ');
  }
  const values = most > 1 ? `${placeholder}...` : placeholder;
  return valuesNeeded(option) === 0 ? `[${values}]` : values;
}

function optionNotes({ type, shape, fewest, most, bare, owner, details }: Option): string[] {
  const hidesItsType = details.placeholder && type !== 'string' && !details.choices;
  const isRange =
    most > 1 && (fewest !== most || most > MOST_REPEATS_SHOWN) && (fewest > 1 || most < Infinity);
  const repeats = shape !== 'single' || type === 'count' || bare === 'increment';
  return [
    details.required && 'required',
    hidesItsType && (type === 'number' ? 'number' : 'integer'),
    isRange && `${rangeOf(fewest, most)} values`,
    repeats && most <= 1 && owner !== 'preset' && 'repeatable',
    typeof bare === 'number' && `alone: ${bare}`,
  ].filter((note) => typeof note === 'string');
}

/** `Rows to show (at least 1; default: 10; env: DESK_TOP)` */
function explain(field: Field, first: readonly string[]): string {
  const { help, choices, min, max, pattern, secret, env, deprecated, verbosity } = field.details;
  const fallback = secret || verbosity ? '' : spellValue(field.details.default);
  const notes = [
    ...first,
    choices && !secret && `one of: ${choices.map(spellValue).join(', ')}`,
    (min ?? max) !== undefined && rangeOf(min, max),
    pattern && `matching ${pattern}`,
    fallback && `default: ${fallback}`,
    env && `env: ${env}`,
    deprecated && (deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`),
  ].filter(Boolean);
  return [help, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
}

function rangeOf(min = -Infinity, max = Infinity): string {
  if (min === max) return String(min);
  if (max === Infinity) return `at least ${min}`;
  return min === -Infinity ? `at most ${max}` : `${min} to ${max}`;
}

function spellValue(value: unknown): string {
  if (value === undefined || value === false) return '';
  if (typeof value === 'string') return /^[^\s,;]+$/.test(value) ? value : JSON.stringify(value);
  if (Array.isArray(value)) return value.map(spellValue).join(', ');
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return Object.entries(value)
    .map(([key, item]) => `${key}=${spellValue(item)}`)
    .join(', ');
}
