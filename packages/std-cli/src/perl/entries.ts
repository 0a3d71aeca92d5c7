// What Euclid and Clade both say about an option or argument, and the spec and details that it gives.

import { longestOf } from '../model/grammar.js';
import { abbreviationsOf, type Form } from './forms.js';
import { at, type Line, type Reading } from './reading.js';
import { fallbacksOf } from './values/defaults.js';
import { valueDetails, type PerlDetails } from './values/details.js';
import { ANY_STRING, isNumeric, type Kind } from './values/kinds.js';
import type { Literal } from './values/literals.js';

/** A fact with the line that stated it, for the mistakes that show only beside other facts. */
interface Stated<Fact> {
  readonly line: Line;
  readonly fact: Fact;
}

export interface Entry {
  readonly line: Line;
  form: Form;
  help?: string;
  required?: boolean;
  repeatable?: boolean;
  kind?: Stated<Kind>;
  default?: Stated<Literal>;
  /** The message for a refused value, in which `{value}` stands for it. */
  error?: string;
  /** The placeholders that cannot be given with this one. */
  excludes?: Stated<readonly string[]>;
}

const LETTERS: Partial<Record<Kind['type'], string>> = { integer: 'i', number: 'f' };

/** The longest of an option's names, or an argument's placeholder. */
export function nameOf({ form: { names, placeholder = '' } }: Entry): string {
  if (names.length === 0) return placeholder.trim().replace(/[^-\w\xc0-\ud7ff]+/g, '-');
  return longestOf(names);
}

export function isArgument({ form }: Entry): boolean {
  return form.names.length === 0;
}

export function specOf(entry: Entry): string {
  const { form, required, repeatable, kind } = entry;
  if (isArgument(entry)) {
    const name = nameOf(entry) + (form.isList || repeatable ? '...' : '');
    return required ? `<${name}>` : `[${name}]`;
  }
  const names = form.names.join('|');
  if (!form.placeholder) return repeatable ? `${names}+` : names;
  const letter = LETTERS[kind?.fact.type ?? 'string'] ?? 's';
  return `${names}=${letter}${form.isList ? '{1,}' : repeatable ? '@' : ''}`;
}

export function detailsOf(entry: Entry, reading: Reading): PerlDetails {
  const { form, help, required, repeatable = false, default: given, error } = entry;
  const { line, fact: kind } = entry.kind ?? { line: entry.line, fact: ANY_STRING };
  const isOption = !isArgument(entry);
  const isList = form.isList || repeatable;

  // Euclid asks for what is required even where it has a default.
  const fallbacks =
    given && !required
      ? at(given.line, reading, () => fallbacksOf(given.fact, kind, isList, reading))
      : undefined;
  const { type, ...values } =
    at(line, reading, () => valueDetails(kind, fallbacks, isList, error)) ?? {};
  return {
    ...(help && { help }),
    ...(isOption && form.placeholder && { placeholder: form.placeholder.toUpperCase() }),
    ...(isOption && required && { required }),
    // An option's spec already says what number it takes.
    ...(type && !(isOption && isNumeric(kind.type)) && { type }),
    ...values,
    // Such a list is one value, like `100 normal 10`, which a file's must not run into.
    ...(isOption && form.isList && !repeatable && { merge: 'replace' }),
    ...(abbreviationsOf(form).length > 0 && { abbreviate: true }),
    ...(isOption && nameOf(entry).length === 1 && { letterOnly: true }),
  };
}
