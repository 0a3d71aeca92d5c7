// What Euclid and Clade both say about an option or argument, and the spec and details that it gives.

import { longestOf } from '../model/grammar.js';
import { abbreviationsOf, type Form } from './forms.js';
import { atLine, type Line, type Reader } from './reader.js';
import { defaultItemsOf } from './values/defaults.js';
import { valueDetails, type PerlDetails } from './values/details.js';
import { ANY_STRING, isNumeric, type ValueType } from './values/types.js';
import type { Literal } from './values/literals.js';

/** A rule's value with its line, for the mistakes that show only together with other rules. */
interface WithLine<Value> {
  readonly line: Line;
  readonly value: Value;
}

export interface Entry {
  readonly line: Line;
  form: Form;
  help?: string;
  required?: boolean;
  repeatable?: boolean;
  valueType?: WithLine<ValueType>;
  default?: WithLine<Literal>;
  /** The message for a refused value, in which `{value}` stands for it. */
  error?: string;
  /** The placeholders that cannot be given with this one. */
  excludes?: WithLine<readonly string[]>;
}

const LETTERS: Partial<Record<ValueType['type'], string>> = { integer: 'i', number: 'f' };

/** The longest of an option's names, or an argument's placeholder. */
export function nameOf({ form: { names, placeholder = '' } }: Entry): string {
  if (names.length === 0) return placeholder.trim().replace(/[^-\w\xc0-\ud7ff]+/g, '-');
  return longestOf(names);
}

export function isArgument({ form }: Entry): boolean {
  return form.names.length === 0;
}

export function specOf(entry: Entry): string {
  const { form, required, repeatable, valueType } = entry;
  if (isArgument(entry)) {
    const name = nameOf(entry) + (form.isList || repeatable ? '...' : '');
    return required ? `<${name}>` : `[${name}]`;
  }
  const names = form.names.join('|');
  if (!form.placeholder) return repeatable ? `${names}+` : names;
  const letter = LETTERS[valueType?.value.type ?? 'string'] ?? 's';
  return `${names}=${letter}${form.isList ? '{1,}' : repeatable ? '@' : ''}`;
}

export function detailsOf(entry: Entry, reader: Reader): PerlDetails {
  const { form, help, required, repeatable = false, default: given, error } = entry;
  const { line, value: valueType } = entry.valueType ?? { line: entry.line, value: ANY_STRING };
  const isOption = !isArgument(entry);
  const isList = form.isList || repeatable;

  // Euclid asks for what is required even where it has a default.
  const defaults =
    given && !required
      ? atLine(given.line, reader, () => defaultItemsOf(given.value, valueType, isList, reader))
      : undefined;
  const { type, ...values } =
    atLine(line, reader, () => valueDetails(valueType, defaults, isList, error)) ?? {};
  return {
    ...(help && { help }),
    ...(isOption && form.placeholder && { placeholder: form.placeholder.toUpperCase() }),
    ...(isOption && required && { required }),
    // An option's spec already says what number it takes.
    ...(type && !(isOption && isNumeric(valueType.type)) && { type }),
    ...values,
    // Such a list is one value, like `100 normal 10`, which a file's must not run into.
    ...(isOption && form.isList && !repeatable && { merge: 'replace' }),
    ...(abbreviationsOf(form).length > 0 && { abbreviate: true }),
    ...(isOption && nameOf(entry).length === 1 && { letterOnly: true }),
  };
}
