// Reads the variables that options and arguments name.

import type { Layer } from '../parse/assignment.js';
import { assignItems, checkRepeats } from '../parse/text-value.js';
import { fieldsOf, type Command, type Option } from '../model/model.js';
import { variable, type Environment } from './context.js';

/** An empty variable counts as unset, so that `NAME= tool` turns one off. */
export function readEnvironment(command: Command, env: Environment): Layer {
  const assignments = fieldsOf(command).flatMap((field) => {
    const name = field.details.env;
    const text = name && variable(env, name);
    if (!text) return [];
    const takesSeveral = (field as Option).most > 1;
    const values = takesSeveral ? text.trim().split(/\s+/) : [text];
    const items = values.flatMap((value) => assignItems(field, value, `$${name}`));
    checkRepeats(field, items.length, `$${name}`);
    return items;
  });
  return { assignments };
}
