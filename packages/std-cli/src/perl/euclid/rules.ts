// Reads one line of a `=for Euclid` paragraph into its entry.

import { didYouMean } from '../../messages/suggest.js';
import type { Entry } from '../entries.js';
import type { Line } from '../reader.js';
import { readValueType } from '../values/types.js';
import { readLiteral } from '../values/literals.js';

const RULE = /^([^.:=]+)\.([^:=\s]+)\s*[:=]\s*(.*)$/;
const FIELDS = ['type', 'type.error', 'default', 'excludes'];
const KNOWN = `the rules are ${FIELDS.map((field) => `x.${field}`).join(', ')} and repeatable`;

export function readRule(line: Line, { form }: Entry): Partial<Entry> {
  const text = withBrackets(line.text).trim();
  if (text === 'repeatable') return { repeatable: true };

  const [, placeholder, field = '', value = ''] = RULE.exec(text) ?? [];
  if (placeholder === undefined) throw new SyntaxError(KNOWN);
  if (placeholder !== form.placeholder) {
    throw new SyntaxError(`its item has no placeholder <${placeholder}>`);
  }
  switch (field) {
    case 'type':
      return { valueType: { line, value: readValueType(value, placeholder) } };
    case 'type.error':
      return { error: withValue(value, placeholder) };
    case 'default':
      return value === 'undef' ? {} : { default: { line, value: readLiteral(value) } };
    case 'excludes':
      return { excludes: { line, value: value.split(/\s*,\s*/) } };
    default:
      throw new SyntaxError(`.${field} is not supported${didYouMean(field, FIELDS)}: ${KNOWN}`);
  }
}

/** Euclid reads these two escapes everywhere. */
export function withBrackets(text: string): string {
  return text.replaceAll('E<lt>', '<').replaceAll('E<gt>', '>');
}

/** A pattern for a placeholder's name as a word of its own. */
export function asWord(placeholder: string): string {
  return `(?<!\\w)${placeholder.replace(/[^\w\s]/g, '\\$&')}(?!\\w)`;
}

/** In a message, the placeholder's name stands for the value, unless it is in angle brackets. */
function withValue(message: string, placeholder: string): string {
  const name = asWord(placeholder);
  return message.replace(new RegExp(`(?<!<)${name}|${name}(?!>)`, 'g'), '{value}');
}
