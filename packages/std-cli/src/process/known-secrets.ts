// All that the latest call's secrets have become: what was given, and what `validate` made of it.

import { SECRET_NAME } from '../messages/mask-secrets.js';
import { fieldsOf } from '../model/model.js';
import { state } from './state.js';

/** `validate` may return a whole client, which is not to be searched for every message. */
const DEEPEST = 3;
/** A URL's parameter that is no longer than `verify-full`, and not named as secret, is harmless. */
const LONGEST_SETTING = 11;

/** A message hides every part of an object. A result is data, so it hides only parts named as secret. */
export function knownSecrets(purpose: 'message' | 'result' = 'message'): readonly string[] {
  const { secrets, command, values = {} } = state();
  if (!command || secrets.length === 0) return secrets;
  const made = fieldsOf(command)
    .filter(({ details }) => details.secret && details.validate)
    .flatMap(({ key }) =>
      textsIn((values as Record<string, unknown>)[key], DEEPEST, purpose === 'message'),
    );
  return [...secrets, ...made];
}

function textsIn(value: unknown, depth: number, takesAll: boolean): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value)) return [String(value)];
  if (typeof value !== 'object' || !value || depth === 0) return [];
  if (value instanceof URL) {
    const parameters = takesAll ? [...value.searchParams.values()] : [];
    return [value.href, ...parameters.filter(({ length }) => length > LONGEST_SETTING)];
  }
  const { inspect, types } = process.getBuiltinModule('node:util');
  if (ArrayBuffer.isView(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return [bytes.toString(), inspect(value)];
  }
  // A getter is not called, since showing the object does not call it either.
  const parts: [unknown, unknown][] =
    types.isMap(value) || types.isSet(value)
      ? [...value.entries()]
      : Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
  return parts.flatMap(([key, part]) => {
    const isSecret = takesAll || (typeof key === 'string' && SECRET_NAME.test(key));
    return isSecret || typeof part === 'object' ? textsIn(part, depth - 1, isSecret) : [];
  });
}
