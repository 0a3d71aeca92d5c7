// What Euclid and Clade both say about an option or argument, and the spec and details that it gives.

import type { Form } from './forms.js';
import { abbreviationsOf } from './forms.js';
import { at, type Line, type Reading } from './reading.js';
import { CODE, defaultOf, limitsOf, type PerlDetails } from './values/details.js';
import { ANY_STRING, isNumeric, type Kind } from './values/kinds.js';
import type { Literal } from './values/literals.js';

/** A fact with the line that stated it, for the mistakes that show only beside other facts. */
export interface Stated<Fact> {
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
  return names.reduce((best, next) => (next.length > best.length ? next : best));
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
  const { form, help, required, repeatable = false, kind, default: given, error } = entry;
  const isOption = !isArgument(entry);
  const isList = form.isList || repeatable;
  const { type } = kind?.fact ?? ANY_STRING;

  const limits = kind && at(kind.line, reading, () => limitsOf(kind.fact, isList));
  // Euclid asks for what is required even where it has a default.
  const fallback =
    given && !required
      ? at(given.line, reading, () =>
          defaultOf(given.fact, kind?.fact ?? ANY_STRING, isList, reading),
        )
      : undefined;
  const code = { ...limits?.[CODE], ...fallback?.[CODE] };
  return {
    ...(help && { help }),
    ...(isOption && form.placeholder && { placeholder: form.placeholder.toUpperCase() }),
    ...(isOption && required && { required }),
    ...(type !== 'string' && !(isOption && isNumeric(type)) && { type }),
    ...limits,
    ...(error && { error }),
    ...fallback,
    ...(abbreviationsOf(form).length > 0 && { abbreviate: true }),
    ...(isOption && nameOf(entry).length === 1 && { letterOnly: true }),
    ...(Object.keys(code).length > 0 && { [CODE]: code }),
  };
}
