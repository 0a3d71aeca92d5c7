// Reads past an option that a file may not set, whatever value it has there.

import { takesValue, valuesNeeded, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { bareChange } from '../../parse/use.js';
import type { Token } from '../../parse/word.js';
import type { Cursor } from './syntax.js';

const OPTION = /^-[^\d.]/;

/** Copies that take any text, or none. A letter keeps its type, so that `-yn` is still a bundle. */
export function takingAnyValue(option: Option): Option[] {
  const { names, type, shape } = option;
  const details = { ...option.details, rc: false, split: undefined };
  const loose = { ...option, shape: 'single', fewest: 0, most: 1, details } as Option;
  const letters = names.filter((name) => name.length === 1);
  return [
    { ...loose, type: 'string' },
    { ...loose, names: letters, type: shape === 'map' ? 'string' : type },
  ];
}

/** What a copy gave, as the option itself would have it. */
export function asDeclared(assignment: Assignment, cursor: Cursor): Assignment {
  const field = declared(assignment, cursor);
  const isBare = assignment.action === 'set' && !takesValue(field);
  return { ...assignment, ...(isBare && bareChange(field)), field };
}

/** Whether the token is one more value of an ignored option. If so, its other values are dropped. */
export function skipsValues(token: Token, before: Assignment | undefined, cursor: Cursor): boolean {
  if (!before || token.kind === 'assignment') return false;
  const option = declared(before, cursor);
  if (!cursor.scope.ignores(option)) return false;
  const lacksValue = valuesNeeded(option) > 0 && before.action === 'set' && before.value === '';
  if (token.kind !== 'argument' && !lacksValue) return false;

  const { pending } = cursor;
  while (pending.length > 0 && !OPTION.test(pending.at(-1)?.text ?? '')) pending.pop();
  return true;
}

function declared({ field }: Assignment, { command }: Cursor): Option {
  return command.options.find(({ spec }) => spec === field.spec) as Option;
}
