// The JSON Schemas of what a command takes and gives.

import { withNotes } from '../../documents/fields.js';
import type { FieldInterface, OptionInterface } from '../../documents/interface.js';
import { deprecation } from '../../messages/wording.js';
import type { DeclaredResult, Field } from '../../model/model.js';
import { EXAMPLES } from '../../model/units.js';
import type { Offer } from './offers.js';

export type Schema = Record<string, unknown>;

const TYPES = {
  flag: 'boolean',
  count: 'integer',
  string: 'string',
  integer: 'integer',
  extended: 'integer',
  number: 'number',
};
const HIGHEST_COUNT = 100;

export function inputSchema({ inputs, tool }: Offer): Schema {
  // What the user has saved, or has in a variable, need not come from the agent.
  const mayBeSaved = (field: FieldInterface): boolean =>
    Boolean(field.env) ||
    field.default !== undefined ||
    ('names' in field && field.rc !== false && tool.files.length > 0);
  const fields = [...inputs.values()];
  return {
    type: 'object',
    properties: Object.fromEntries(
      fields.map((field) => [field.name, propertyOf(field, mayBeSaved(field))]),
    ),
    required: fields
      .filter((field) => field.required && !mayBeSaved(field))
      .map(({ name }) => name),
    additionalProperties: false,
  };
}

export function outputSchema({ shape, fields }: DeclaredResult): Schema {
  const record = {
    type: 'object',
    properties: Object.fromEntries(
      fields.map(({ name, type, shape, help }) => [
        name,
        { ...shaped(shape, { type }), description: help || undefined },
      ]),
    ),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  };
  if (shape === 'single') return record;
  const cut = { type: 'boolean', description: 'There were more items than these' };
  return {
    type: 'object',
    properties: { items: shaped('list', record), cut },
    required: ['items'],
  };
}

/** A default is only told, since a client that filled it in would override what the user has saved. */
function propertyOf(field: FieldInterface, mayBeSaved: boolean): Schema {
  const { type, help, choices, min, max, unit, pattern, required, deprecated } = field;
  const bounds =
    type === 'count'
      ? { minimum: min ?? 0, maximum: max ?? HIGHEST_COUNT }
      : !unit && { minimum: min, maximum: max };
  const fallback = shapeOf(field) === 'single' ? [field.default].flat()[0] : field.default;
  const description = withNotes(help, [
    required &&
      mayBeSaved &&
      field.default === undefined &&
      'required, unless the user has a default for it',
    unit && EXAMPLES[unit as keyof typeof EXAMPLES],
    unit && min !== undefined && `at least ${min}`,
    unit && max !== undefined && `at most ${max}`,
    pattern && `matching ${pattern}`,
    fallback !== undefined && `default: ${JSON.stringify(fallback)}`,
    deprecation(deprecated),
  ]);
  return {
    ...shaped(shapeOf(field), { type: TYPES[type], enum: choices, ...bounds }),
    description: description || undefined,
  };
}

/** With `flags`, it is a list only because commander's parser for it might collect values. */
function shapeOf(field: FieldInterface): Field['shape'] {
  const { flags, values } = field as Partial<OptionInterface>;
  return flags && values?.max === 1 ? 'single' : field.shape;
}

function shaped(shape: Field['shape'], item: Schema): Schema {
  if (shape === 'single') return item;
  return shape === 'list'
    ? { type: 'array', items: item }
    : { type: 'object', additionalProperties: item };
}
