// Reads the variables that options and arguments name.

import { UsageError } from '../messages/errors.js';
import { fieldsOf, type Command, type Field } from '../model/model.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import { assignAtOnce } from '../parse/text-value.js';
import { variable, type Context } from './context.js';

/** An empty variable counts as unset, so that `NAME= tool` turns one off. */
export function readEnvironment(command: Command, { env, warn }: Context): Layer {
  const assignments: Assignment[] = [];
  for (const field of fieldsOf(command)) {
    const { env: current, formerEnv = [], fileOf } = field.details;
    const name = current && [current, ...formerEnv].find((next) => variable(env, next));
    if (!name) continue;

    const secret = fileOf && assignments.find((next) => next.field.spec === fileOf);
    if (secret) {
      warn(`$${name} is ignored, because ${secret.origin} is set too`);
      continue;
    }
    const formerName = name === current ? undefined : name;
    for (const next of assignmentsOf(field, variable(env, name) ?? '', `$${name}`)) {
      assignments.push({ ...next, formerName });
    }
  }
  return { assignments };
}

/**
 * Other programs set variables too, as Kubernetes does NAME_PORT=tcp://..., so a value of the wrong
 * type is a mistake only if it is used.
 */
function assignmentsOf(field: Field, text: string, origin: string): Assignment[] {
  try {
    return assignAtOnce(field, text, origin);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const fault = error.message.slice(`${origin}: `.length);
    const pair = field.shape === 'map' ? /^([^=]*)=([^=]*)$/.exec(text) : null;
    return [{ action: 'set', field, origin, fault, key: pair?.[1], value: pair?.[2] ?? text }];
  }
}
