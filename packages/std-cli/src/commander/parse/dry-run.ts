// A dry run of the whole command line: which command will run, and which options were typed.
//
// An added option is taken only where commander would have refused the word. So a command on the way takes
// added options before the next one's name, and the rest is left to the command that runs.

import {
  helpCommandOf,
  helpFlagsOf,
  isVersion,
  passesOn,
  runsItself,
} from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { Adopted, AdoptedCommand } from '../model/program.js';
import { tokenizeQuietly, isAdded, type Reach, type Use } from './tokenizer.js';

export interface Step extends AdoptedCommand {
  readonly reach: Reach;
  /** Those that the commands above it have left. */
  readonly words: readonly string[];
  readonly uses: readonly Use[];
}

export interface DryRun {
  /** The program, then each command down to the one that runs. */
  readonly steps: readonly Step[];
  readonly last: Step;
  readonly operands: readonly string[];
  readonly unknown: readonly string[];
  /** What commander will end with, before anything runs that needs a value. */
  readonly ending?: 'document' | 'mistake' | undefined;
}

interface Route {
  readonly commands: Adopted['commands'];
  readonly isSaving: boolean;
  /** How far the commands on the way look for added options. */
  readonly extent: Reach['extent'];
}

export function dryRun({ commands }: Adopted, program: CommanderCommand, words: string[]): DryRun {
  const along = (isSaving: boolean, extent: Reach['extent']): DryRun =>
    descend(program, [], words, { commands, isSaving, extent });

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

/** It follows commander's `_parseCommand`. */
function descend(
  command: CommanderCommand,
  given: readonly string[],
  words: readonly string[],
  route: Route,
): DryRun {
  const adopted = route.commands.get(command) as AdoptedCommand;
  const read = (extent: Reach['extent']): DryRun => {
    const reach = { extent, isSaving: route.isSaving };
    const { operands, unknown, uses, lacksValue } = tokenizeQuietly(adopted, words, reach);
    const last = { ...adopted, reach, words, uses };
    const showsVersion = uses.some(({ option }) => !isAdded(option) && isVersion(option, command));
    const ending = showsVersion ? 'document' : lacksValue ? 'mistake' : undefined;
    return { steps: [last], last, operands: [...given, ...operands], unknown, ending };
  };
  if (command._executableHandler) {
    const reach = { extent: 'none', isSaving: false } as const;
    const last = { ...adopted, reach, words, uses: [] };
    return { steps: [last], last, operands: given, unknown: words };
  }

  const here = read(given.length > 0 ? 'none' : route.extent);
  const { operands, unknown } = here;
  const into = (child: CommanderCommand, left: readonly string[]): DryRun => {
    const below = descend(child, left, unknown, route);
    return { ...below, steps: [here.last, ...below.steps] };
  };
  if (here.ending) return here;

  const named = command._findCommand(operands[0]);
  if (named) return into(named, operands.slice(1));
  const isHelp = operands.length > 0 && operands[0] === helpCommandOf(command);
  // The help of an executable is a run of it, for which the program's own options must be in order.
  if (isHelp && command._findCommand(operands[1])?._executableHandler) return here;
  if (isHelp) return { ...here, ending: 'document' };

  const isUnexpected = operands.length > 0 && !runsItself(command);
  const fallback = command._findCommand(command._defaultCommandName ?? (isUnexpected ? '*' : null));
  const isListenedTo =
    operands.length > 0 && !command._actionHandler && command.listenerCount('command:*') > 0;
  const whole = fallback || isListenedTo ? here : read('all');
  if (whole.unknown.some((word) => helpFlagsOf(command).includes(word))) {
    return { ...whole, ending: whole.ending ?? 'document' };
  }
  return fallback ? into(fallback, operands) : whole;
}
