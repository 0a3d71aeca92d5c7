// Changes one value of a commander program, so that the change can be undone before the next parse.

import { UsageError } from '../../messages/errors.js';
import { causeOf, codeOf, userMistake } from '../../messages/wording.js';
import type { Option } from '../../model/model.js';
import type { Entry } from '../../values/merge.js';
import { takesText, valuesOf } from '../internals/inspect.js';
import { patched } from '../internals/patch.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';

/** Before commander 13, a second parse starts from the values of the first. */
const undoSteps = new WeakMap<CommanderCommand, (() => void)[]>();

export function undoValues(command: CommanderCommand): void {
  for (const undo of undoSteps.get(command)?.reverse() ?? []) undo();
  undoSteps.delete(command);
}

/** `source` is what `getOptionValueSource` will say. */
export function change(
  command: CommanderCommand,
  key: string,
  source: string | undefined,
  set: () => void,
): void {
  const sources = (): Record<string, unknown> => command._optionValueSources ?? {};
  const [hadValue, value, before] = [
    key in valuesOf(command),
    valuesOf(command)[key],
    sources()[key],
  ];
  set();
  sources()[key] = source;

  const ours = valuesOf(command)[key];
  const undo = (): void => {
    if (valuesOf(command)[key] !== ours) return;
    if (hadValue) valuesOf(command)[key] = value;
    else delete valuesOf(command)[key];
    sources()[key] = before;
  };
  undoSteps.set(command, [...(undoSteps.get(command) ?? []), undo]);
}

export function setValue(
  command: CommanderCommand,
  key: string,
  source: string | undefined,
  value: unknown,
): void {
  change(command, key, source, () => (valuesOf(command)[key] = value));
}

/** Uses the option as the tokenizer would. A parser's complaint gets the value's origin. */
export function emit(command: CommanderCommand, option: CommanderOption, entry: Entry): void {
  const { value, origin } = entry;
  const refuse = (message: string): never => {
    throw userMistake(origin, message.replace(/^error: /, ''));
  };
  const handlers = command.error
    ? { error: refuse }
    : { _displayError: (_status: number, _code: string, message: string) => refuse(message) };
  // The events carry null for an optional value that is left out.
  const text = isBare(entry) ? (option.required ? '' : null) : String(value);
  try {
    patched(command, handlers, () =>
      command.emit(`option:${option.name()}`, takesText(option) ? text : undefined),
    );
  } catch (error) {
    if (error instanceof UsageError || String(codeOf(error)).startsWith('commander.')) throw error;
    refuse(`option '${option.flags}' is invalid: ${causeOf(error)}`);
  }
}

/** Whether it stands for a use without a value, which a suite's option of the same name gives as ''. */
function isBare(entry: Entry): boolean {
  const { value, field } = entry as Entry & { field?: Option };
  return value === true || (value === '' && field !== undefined && field.bare !== true);
}
