// Puts the default of an option or an argument into a form that documents can show.

import type { Field } from '../../model/model.js';
import type { Valued } from '../internals/types.js';

/** commander applies its defaults itself, and they may be of any type. */
export function defaultOf(valued: Valued, shape: Field['shape']): unknown {
  const value = valued.defaultValueDescription ?? valued.defaultValue;
  return plainValue(value, shape);
}

export function plainValue(value: unknown, shape: Field['shape']): unknown {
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
