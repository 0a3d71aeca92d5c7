// Holds a record to its declaration. Only the declared fields come out of it.

import { authorMistake } from '../messages/wording.js';
import type { ResultField } from '../model/model.js';
import { isRecord, unwrapped, type Data, type DataRecord, type TextFilter } from './data.js';

const KINDS = {
  string: ['text', 'texts'],
  integer: ['an integer', 'integers'],
  number: ['a finite number', 'finite numbers'],
  boolean: ['true or false'],
};

export function declaredRecord(
  item: unknown,
  fields: readonly ResultField[],
  filter: TextFilter,
): DataRecord {
  const source = unwrapped(item);
  if (!isRecord(source) || Array.isArray(source)) {
    throw authorMistake(`the result is declared to have a record here, but has ${kindOf(source)}`);
  }
  const record = Object.create(null) as DataRecord;
  for (const field of fields) {
    const value = unwrapped(source[field.name]);
    if ((value === undefined || value === null) && !field.required) continue;
    record[field.name] = fieldValue(value, field, filter);
  }
  return record;
}

function fieldValue(value: unknown, field: ResultField, filter: TextFilter): Data {
  const itemOf = (item: unknown): Data => scalarValue(unwrapped(item), field, filter);
  if (field.shape === 'single') return scalarValue(value, field, filter);
  if (!isRecord(value) || Array.isArray(value) !== (field.shape === 'list')) {
    throw unfit(field, value);
  }
  if (Array.isArray(value)) return Array.from(value, itemOf);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, itemOf(item)]));
}

function scalarValue(given: unknown, field: ResultField, filter: TextFilter): Data {
  const { type } = field;
  // Databases give a count as a bigint.
  const value =
    typeof given === 'bigint' && Number.isSafeInteger(Number(given)) ? Number(given) : given;
  const fits =
    type === 'integer'
      ? Number.isInteger(value)
      : type === 'number'
        ? Number.isFinite(value)
        : typeof value === type;
  if (!fits) throw unfit(field, value, field.shape !== 'single');
  return typeof value === 'string' ? filter(value) : (value as Data);
}

/** The value itself is not shown, since it may be one that must not be. */
function unfit({ name, type, shape }: ResultField, value: unknown, isItem = false): TypeError {
  const [one, several] = KINDS[type];
  const expected = shape === 'single' ? one : `a ${shape} of ${several}`;
  const found =
    value === undefined && !isItem ? 'is missing' : `${isItem ? 'holds' : 'is'} ${kindOf(value)}`;
  return authorMistake(`the result's field ${name} must be ${expected}, but ${found}`);
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number' && !Number.isInteger(value)) {
    return Number.isFinite(value) ? 'a fraction' : String(value);
  }
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? 'text' : `a ${typeof value}`;
}
