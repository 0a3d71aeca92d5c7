// A dry run of the whole command line: which command will run, and which options were typed.
//
// An added option is taken only where commander would have refused the word. So a command on the way takes
// added options before the next one's name, and the rest is left to the command that runs.

import { passesOn } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { Adopted, AdoptedCommand } from '../model/program.js';
import { matcherFor } from './added-flags.js';
import { isAdded } from './tokenizer.js';
import { walk, type Extent, type Visit, type Walk } from './walk.js';

export type Step = Visit & AdoptedCommand;
export type DryRun = Walk<Step>;

export function dryRun({ commands }: Adopted, program: CommanderCommand, words: string[]): DryRun {
  const adopted = (command: CommanderCommand): AdoptedCommand =>
    commands.get(command) as AdoptedCommand;
  const along = (isSaving: boolean, extent: Extent): DryRun => {
    const found = walk(program, words, {
      extent,
      matcherFor: (command, extent) => matcherFor(adopted(command), { extent, isSaving }),
    });
    const steps = found.steps.map((visit) => ({ ...adopted(visit.command), ...visit }));
    return { ...found, steps, last: steps.at(-1) as Step };
  };

  const saving = words.includes('--save-defaults') && along(true, 'leading');
  const isSaving = saving && asksToSave(saving);
  const found = along(isSaving, 'leading');
  if (found.unknown.length === 0 || passesOn(found.last.command)) return found;
  // In `tool command -vx`, the x may be the tool's, which alone can then take the bundle apart.
  const eager = along(isSaving, 'all');
  return eager.unknown.length === 0 && readingOf(eager) === readingOf(found) ? eager : found;
}

/** The command that runs, and the values of its own options. */
function readingOf({ last }: DryRun): string {
  const own = last.uses.filter(({ option }) => !isAdded(option));
  return JSON.stringify([last.model.path, own.map(({ value }) => value)]);
}

function asksToSave({ steps }: DryRun): boolean {
  return steps.some(({ uses }) =>
    uses.some(({ option }) => isAdded(option) && option.field.details.request === 'save-defaults'),
  );
}
