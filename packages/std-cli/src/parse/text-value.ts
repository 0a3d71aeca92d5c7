// Reads a value that comes with no option in front of it: an argument, a variable or a mapping's value.

import { userMistake, type Origin } from '../messages/wording.js';
import type { Field, Option } from '../model/model.js';
import { unexpected, type Assignment } from './assignment.js';
import { toNumber } from './numbers.js';

/** The text of a variable or a file, which gives all the values of a `{min,max}` spec at once. */
export function assignAtOnce(field: Field, text: string, origin: Origin): Assignment[] {
  const values = (field as Option).most > 1 ? text.trim().split(/\s+/) : [text];
  const items = values.flatMap((value) => assignItems(field, value, origin));
  checkRepeats(field, items.length, origin);
  return items;
}

/** One assignment, or under `split` one for each item. */
export function assignItems(field: Field, text: string, origin: Origin): Assignment[] {
  return itemsOf(field, text).map((item) => assignText(field, item, origin));
}

/** Spaces around an item and empty items are dropped, so that `a, b,` is two. */
export function itemsOf({ details: { split } }: Field, text: string): string[] {
  if (split === undefined) return [text];
  return text
    .split(split)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** For a map, `text` is `key=value` unless the key is given apart. */
export function assignText(field: Field, text: string, origin: Origin, key?: string): Assignment {
  if (field.shape === 'map' && key === undefined) {
    const equals = text.indexOf('=');
    if (equals < 0) throw unexpected(field, 'KEY=VALUE', text, origin);
    return assignText(field, text.slice(equals + 1), origin, text.slice(0, equals));
  }
  if (field.type === 'count') return assignCount(field, text, origin);
  if (field.type === 'flag') {
    const value = toBoolean(text);
    if (value === undefined) throw unexpected(field, 'true or false', text, origin);
    return { action: 'set', value, field, origin };
  }
  const value = field.type === 'string' ? text : toNumber(field, text, origin);
  return { action: 'set', value, key, field, origin };
}

/** Values that come all at once must be as many as whole uses of a `{min,max}` spec could give. */
export function checkRepeats(field: Field, count: number, origin: Origin): void {
  const { fewest = 0, most = 1 } = field as Partial<Option>;
  const uses = Math.ceil(count / most) || Math.sign(count);
  if (fewest <= 1 || uses * fewest <= count) return;
  throw userMistake(origin, `${field.label} needs ${fewest} values at a time, but got ${count}`);
}

function assignCount(field: Field, text: string, origin: Origin): Assignment {
  const value = /^\d{1,15}$/.test(text) ? Number(text) : Number(toBoolean(text));
  if (Number.isNaN(value)) throw unexpected(field, 'a count, such as 2', text, origin);
  return value === 0 ? { action: 'reset', field, origin } : { action: 'add', value, field, origin };
}

function toBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|t|y|1)$/i.test(text)) return true;
  if (/^(?:false|no|off|f|n|0)$/i.test(text)) return false;
  return undefined;
}
