// How a command's effect and result are put into words, for the help, the manual and the skill alike.

import type { Command, ResultField } from '../model/model.js';
import { withNotes } from './fields.js';

const EFFECTS = {
  read: 'It changes nothing.',
  write: 'It makes changes.',
  destructive: 'It may destroy something.',
};

export function describeEffect({ effect, confirm }: Command): string | undefined {
  const asks = effect === 'destructive' && confirm !== false;
  return (
    effect &&
    `Effect: ${effect}. ${EFFECTS[effect]}${asks ? ' It asks first, unless --yes is given.' : ''}`
  );
}

export function resultTitle({ result }: Command): string {
  return result?.shape === 'list' ? 'Fields of each record' : 'Fields of the result';
}

/** `How many run (integer)` */
export function describeResultField(field: ResultField): string {
  return withNotes(field.help, [resultTypeOf(field), !field.required && 'may be missing']);
}

export function resultTypeOf({ type, shape }: ResultField): string {
  const item = type === 'string' ? 'text' : type;
  return shape === 'single' ? item : `${shape} of ${item}`;
}
