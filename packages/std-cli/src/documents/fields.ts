// How options and arguments are put into words, for the help and the manual alike.

import { deprecation } from '../messages/wording.js';
import { flagOf, isPath, takesValue, valuesNeeded } from '../model/model.js';
import type { Field, Option } from '../model/model.js';
import { paragraph, type Definition, type Span } from './document.js';

const PLACEHOLDERS = { string: 'TEXT', integer: 'INT', extended: 'INT', number: 'NUM' };
const MOST_REPEATS_SHOWN = 4;

export function visible<Item extends Field>(fields: readonly Item[] = []): Item[] {
  return fields.filter(({ details }) => !details.hidden);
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
  const { type, shape, details } = field;
  const path = details.type === 'path' ? 'PATH' : 'FILE';
  const kind = isPath(field) ? path : PLACEHOLDERS[type as keyof typeof PLACEHOLDERS];
  const item = details.complete === 'folder' ? 'DIR' : kind;
  return details.placeholder ?? (shape === 'map' ? `KEY=${item}` : item);
}

/** `INT`, `[TEXT]`, `NUM NUM` or `TEXT...` */
export function valuesOf(option: Option): string {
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

function optionNotes(option: Option): string[] {
  const { type, shape, fewest, most, bare, owner, flags, details } = option;
  const hidesItsType = details.placeholder && type !== 'string' && !details.choices;
  const isRange =
    most > 1 && (fewest !== most || most > MOST_REPEATS_SHOWN) && (fewest > 1 || most < Infinity);
  const repeats = shape !== 'single' || type === 'count' || bare === 'increment';
  return [
    details.required && 'required',
    hidesItsType && (type === 'number' ? 'number' : 'integer'),
    isRange && `${rangeOf(fewest, most)} values`,
    repeats && most <= 1 && owner !== 'preset' && !flags && 'repeatable',
    typeof bare === 'number' && `alone: ${bare}`,
  ].filter((note) => typeof note === 'string');
}

/** `Rows to show (at least 1; default: 10; env: DESK_TOP)` */
function explain(field: Field, first: readonly string[]): string {
  const { help, choices, min, max, pattern, secret, env, deprecated, verbosity } = field.details;
  const { split, merge } = field.details;
  const fallback = secret || verbosity ? '' : spellValue(field.details.default);
  return withNotes(help, [
    ...first,
    split && `separated by '${split}'`,
    merge && 'replaces what is configured',
    choices && !secret && `one of: ${choices.map(spellValue).join(', ')}`,
    (min ?? max) !== undefined && rangeOf(min, max),
    pattern && `matching ${pattern}`,
    fallback && `default: ${fallback}`,
    env && `env: ${env}`,
    deprecation(deprecated),
  ]);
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
