// Adds what commander cannot say to the fields of a program.

import { MASK } from '../../messages/wording.js';
import { checkDetails, checkKeys } from '../../model/details.js';
import type { Field } from '../../model/model.js';
import { argumentsOf, nameOf } from './fields.js';
import { treeOf } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { StandardizeDetails } from '../settings.js';

type DetailsByKey = Readonly<Record<string, StandardizeDetails>>;

export function withDetails<Given extends Field>(field: Given, table: DetailsByKey): Given {
  const key = [field.key, field.name].find((next) => Object.hasOwn(table, next));
  const added = key === undefined ? undefined : table[key];
  if (!added) return field;
  checkDetails({ ...field, details: added });
  return { ...field, details: { ...field.details, ...added } };
}

/** A misspelt name would leave a secret in plain sight. */
export function checkTable(program: CommanderCommand, table: DetailsByKey): void {
  const known = treeOf(program).flatMap((command) => [
    ...command.options.flatMap((option) => [option.attributeName(), nameOf(option)]),
    ...argumentsOf(command).flatMap(({ key, name }) => [key, name]),
  ]);
  checkKeys('the details', table, known);
  for (const [key, details] of Object.entries(table)) {
    checkKeys(`the details of '${key}'`, details, ['secret', 'merge', 'complete']);
  }
}

/** commander's help shows each default. */
export function maskDefaults(command: CommanderCommand, fields: readonly Field[]): void {
  for (const option of command.options) {
    const isSecret = fields.some(({ name, details }) => details.secret && name === nameOf(option));
    if (isSecret && option.defaultValue !== undefined) option.defaultValueDescription ??= MASK;
  }
}
