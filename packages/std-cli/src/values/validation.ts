// Runs an author's `validate`: a function or a Standard Schema.

import { isPromise } from '../messages/guards.js';
import { authorMistake, causeOf } from '../messages/wording.js';
import { resultValueOf, type Setting } from './merge.js';
import type * as Rejections from './rejections.js';

const rejections = (): typeof Rejections => require('./rejections.js') as typeof Rejections;

/** The setting's value, or what its `validate` makes of it. */
export function validated(setting: Setting): unknown {
  const { field } = setting;
  const { validate } = field.details;
  const value = resultValueOf(setting);
  if (!validate) return value;

  let output: unknown;
  try {
    // Some schemas are functions too, so the mark of a schema is looked for first.
    output =
      '~standard' in validate ? validate['~standard'].validate(value) : validate(value as never);
  } catch (error) {
    throw rejections().rejected(setting, causeOf(error));
  }
  if (isPromise(output)) {
    output.then(undefined, () => undefined);
    throw authorMistake(`the validate of '${field.spec}' must not be asynchronous`);
  }
  if (!('~standard' in validate)) {
    // Except for a flag, a boolean is the verdict of a predicate, and no new value.
    const isVerdict = typeof output === 'boolean' && field.type !== 'flag';
    if (isVerdict && !output) throw rejections().rejected(setting, '');
    return isVerdict || output === undefined ? value : output;
  }

  const result = output as { value?: unknown; issues?: readonly Rejections.Issue[] };
  if (result.issues) throw rejections().rejectedBySchema(setting, result.issues);
  return result.value;
}
