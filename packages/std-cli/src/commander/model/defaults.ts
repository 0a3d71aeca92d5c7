// Puts the default of a commander option into a form that documents can show.

import type { Field } from '../../model/model.js';
import type { CommanderOption } from '../internals/types.js';

/** commander applies its defaults itself, and they may be of any type. */
export function defaultOf(option: CommanderOption, shape: Field['shape']): unknown {
  const value = option.defaultValueDescription ?? option.defaultValue;
  const items = (shape === 'list' && Array.isArray(value) ? value : [value]).flatMap(scalarOf);
  return shape === 'list' && items.length > 0 ? items : items[0];
}

function scalarOf(value: unknown): unknown[] {
  if (typeof value === 'string' || typeof value === 'boolean') return [value];
  if (typeof value === 'number') return [Number.isFinite(value) ? value : String(value)];
  if (typeof value === 'bigint' || value instanceof RegExp) return [String(value)];
  try {
    return value && typeof value === 'object' ? [JSON.stringify(value)] : [];
  } catch {
    // A stream, for one, refers to itself.
    return [];
  }
}
