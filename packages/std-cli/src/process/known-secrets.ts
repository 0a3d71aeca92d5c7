// All that the latest call's secrets have become: what was given, and what `validate` made of it.

import { fieldsOf } from '../model/model.js';
import { state } from './state.js';

/** `validate` may return a whole client, which is not to be searched for every message. */
const DEEPEST = 3;

export function knownSecrets(): readonly string[] {
  const { secrets, command, values = {} } = state();
  if (!command || secrets.length === 0) return secrets;
  const made = fieldsOf(command)
    .filter(({ details }) => details.secret && details.validate)
    .flatMap(({ key }) => textsIn((values as Record<string, unknown>)[key], DEEPEST));
  return [...secrets, ...made];
}

function textsIn(value: unknown, depth: number): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value)) return [String(value)];
  if (typeof value !== 'object' || !value || depth === 0) return [];
  if (value instanceof URL) return [value.href, value.password, ...value.searchParams.values()];
  const { inspect, types } = process.getBuiltinModule('node:util');
  if (ArrayBuffer.isView(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return [bytes.toString(), inspect(value)];
  }
  // A getter is not called, since showing the object does not call it either.
  const parts: unknown[] =
    types.isMap(value) || types.isSet(value)
      ? [...value.values()]
      : Object.keys(value).map(
          (key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value,
        );
  return parts.flatMap((part) => textsIn(part, depth - 1));
}
