// How options and arguments are put into words, for the help and the manual alike.

import { deprecation } from '../messages/wording.js';
import { flagOf, hasUnit, isPath, takesValue, valuesNeeded } from '../model/model.js';
import type { Field, Option, Tool } from '../model/model.js';
import { paragraph, type Definition, type Span } from './document.js';

const PLACEHOLDERS = { string: 'TEXT', integer: 'INT', extended: 'INT', number: 'NUM' };
const MOST_REPEATS_SHOWN = 4;

export function visible<Item extends Field>(fields: readonly Item[] = []): Item[] {
  return fields.filter(({ details }) => !details.hidden);
}

/** Its entry in a document other than the help. */
export function defineOption(option: Option, tool?: Tool): Definition {
  const { formerly = [] } = option.details;
  const former = formerly.length > 0 && `formerly ${formerly.map(flagOf).join(', ')}`;
  return define(optionTerm(option), describeOption(option, tool, [former]));
}

/** `-o, --out FILE` */
export function optionTerm(option: Option): Span[] {
  const flags = flagsOf(option).flatMap((text, index) => [
    ...(index > 0 ? [{ text: ', ' }] : []),
    { text, bold: true },
  ]);
  const values = takesValue(option)
    ? [{ text: ' ' }, { text: valuePlaceholders(option), italic: true }]
    : [];
  return [...flags, ...values];
}

/** `Rows to show (at least 1; default: 10; env: DESK_TOP)` */
export function describeOption(option: Option, tool?: Tool, more: readonly unknown[] = []): string {
  const { help, rc } = option.details;
  // Its help says how to write it, and its choices are listed as the result's fields.
  if (option.details.role === 'fields') return help ?? '';
  const neverInFiles = rc === false && tool?.rc && 'never from a config file';
  return withNotes(help, [...optionNotes(option), ...fieldNotes(option), neverInFiles, ...more]);
}

export function describeArgument(field: Field): string {
  return withNotes(field.details.help, [typeNameOf(field), ...fieldNotes(field)]);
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

export function placeholderOf(field: Field): string {
  const { shape, details } = field;
  return details.placeholder ?? (shape === 'map' ? 'KEY=' : '') + itemPlaceholderOf(field);
}

function itemPlaceholderOf(field: Field): string {
  const { type, complete } = field.details;
  if (complete === 'folder') return 'DIR';
  if (isPath(field)) return type === 'path' ? 'PATH' : 'FILE';
  if (hasUnit(field)) return type === 'size' ? 'SIZE' : 'DURATION';
  return PLACEHOLDERS[field.type as keyof typeof PLACEHOLDERS];
}

/** `INT`, `[TEXT]`, `NUM NUM` or `TEXT...` */
export function valuePlaceholders(option: Option): string {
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

/** Text needs no name. */
function typeNameOf(field: Field): string | undefined {
  if (hasUnit(field)) return field.details.type;
  if (field.type === 'string' || !takesValue(field)) return undefined;
  return field.type === 'number' ? 'number' : 'integer';
}

function optionNotes(option: Option): unknown[] {
  const { type, shape, fewest, most, bare, owner, flags, details } = option;
  const isRange =
    most > 1 && (fewest !== most || most > MOST_REPEATS_SHOWN) && (fewest > 1 || most < Infinity);
  const repeats = shape !== 'single' || type === 'count' || bare === 'increment';
  return [
    details.required && 'required',
    details.placeholder && !details.choices && typeNameOf(option),
    isRange && `${rangeOf(fewest, most)} values`,
    repeats && most <= 1 && owner !== 'preset' && !flags && 'repeatable',
    typeof bare === 'number' && !details.secret && `alone: ${bare}`,
  ];
}

function fieldNotes({ details }: Field): unknown[] {
  const { choices, min, max, pattern, secret, env, deprecated, verbosity, split, merge } = details;
  const fallback = secret || verbosity ? '' : spellValue(details.default);
  return [
    split && `separated by '${split}'`,
    merge && 'replaces what is configured',
    choices && !secret && `one of: ${choices.map(spellValue).join(', ')}`,
    (min ?? max) !== undefined && rangeOf(min, max),
    pattern && `matching ${pattern}`,
    fallback && `default: ${fallback}`,
    env && `env: ${env}`,
    deprecation(deprecated),
  ];
}

/** Only the notes that say something are shown. */
export function withNotes(text: string | undefined, notes: readonly unknown[]): string {
  const said = notes.filter(Boolean).join('; ');
  return [text, said && `(${said})`].filter(Boolean).join(' ');
}

function rangeOf(min: number | string | undefined, max: number | string | undefined): string {
  if (min === max) return String(min);
  if (max === undefined || max === Infinity) return `at least ${min}`;
  return min === undefined || min === -Infinity ? `at most ${max}` : `${min} to ${max}`;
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
