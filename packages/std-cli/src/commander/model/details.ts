// Adds what commander cannot say to the fields of a program.

import { authorMistake } from '../../messages/wording.js';
import { checkDetails, checkKeys } from '../../model/details.js';
import { badSpec } from '../../model/grammar.js';
import type { Field } from '../../model/model.js';
import { argumentsOf, nameOf } from './fields.js';
import { treeOf } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { StandardizeDetails } from '../settings.js';

const DETAILS = ['secret', 'merge', 'complete', 'rc', 'formerly', 'type'];

type DetailsByKey = Readonly<Record<string, StandardizeDetails>>;

export function withDetails<Given extends Field>(field: Given, table: DetailsByKey): Given {
  const key = [field.key, field.name].find((next) => Object.hasOwn(table, next));
  const added = key === undefined ? undefined : table[key];
  if (!added) return field;
  if (added.type && !('names' in field)) throw badSpec(field.spec, 'type is for options');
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
    checkKeys(`the details of '${key}'`, details, DETAILS);
    if (![undefined, 'duration', 'size'].includes(details.type)) {
      throw authorMistake(`the type of '${key}' is 'duration' or 'size', not '${details.type}'`);
    }
  }
}
