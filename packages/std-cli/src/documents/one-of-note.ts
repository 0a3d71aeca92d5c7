// Words an option's `oneOf` groups, for the documents about config files.

import { either } from '../messages/wording.js';
import { fieldsNamed, type Command, type Option } from '../model/model.js';

/** `instead of --sha`, or nothing. */
export function oneOfNote({ spec }: Option, command: Command): string | undefined {
  const others = (command.oneOf ?? [])
    .map((names) => fieldsNamed(command, names))
    .filter((group) => group.some((field) => field?.spec === spec))
    .flatMap((group) =>
      group.flatMap((field) => (field && field.spec !== spec ? field.label : [])),
    );
  return others.length > 0 ? `instead of ${either(others)}` : undefined;
}
