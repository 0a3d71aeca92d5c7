// A program's help: a native tool's in a suite, and otherwise commander's with our options behind it.

import { helpScreens } from '../../documents/load.js';
import { MASK } from '../../messages/wording.js';
import type { Field } from '../../model/model.js';
import { displayOf } from '../../process/display.js';
import { ancestryOf, commanderArgumentsOf } from '../internals/inspect.js';
import { allPatched, type Patch } from '../internals/patch.js';
import type { CommanderCommand, Valued } from '../internals/types.js';
import { fieldFor } from '../model/fields.js';
import type { Run } from '../run.js';
import { looksNative } from './style.js';

/** What stands between the program's own `addHelpText`s. `original` gives commander's. */
export function helpText(
  command: CommanderCommand,
  run: Run,
  isError: boolean,
  original: () => string,
): string {
  const model = run.commands.get(command)?.model;
  if (!model || !looksNative(run)) {
    const masks = ancestryOf(command).flatMap((next) => secretMasksOf(next, run));
    return allPatched(masks, original);
  }
  const display = displayOf(run.context.env, isError ? process.stderr : process.stdout);
  return helpScreens().help(run.tool, model, display);
}

/** The added options are not among `program.options`, which some programs go through. */
export function helpEnding(command: CommanderCommand, run: Run): string {
  const adopted = run.commands.get(command);
  if (adopted && looksNative(run)) return '';
  // The stream may be the author's own, and commander's help has no colours.
  const display = { ...displayOf(run.context.env, process.stdout), color: false };
  const { added, model } = adopted ?? run.found.last;
  return helpScreens().optionList(run.tool, { options: added(), result: model.result }, display);
}

/** commander's help shows each default, preset and choice. */
function secretMasksOf(command: CommanderCommand, { commands }: Run): Patch<Valued>[] {
  const model = commands.get(command)?.model;
  const maskOf = (valued: Valued, field: Field | undefined): Patch<Valued>[] => {
    if (!field?.details.secret) return [];
    const defaultValueDescription = valued.defaultValueDescription ?? MASK;
    return [[valued, { defaultValueDescription, presetArg: undefined, argChoices: undefined }]];
  };
  if (!model) return [];
  return [
    ...command.options.flatMap((option) => maskOf(option, fieldFor(model, option))),
    ...commanderArgumentsOf(command).flatMap((next, at) => maskOf(next, model.arguments?.[at])),
  ];
}
