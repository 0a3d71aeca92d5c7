// A dry run of the whole command line: which command will run, and which options were typed.
//
// A guest is taken only where commander would have refused the word. So a command on the way takes
// guests before the next one's name, and the rest is left to the command that runs.

import { helpCommandOf, helpFlagsOf, isVersion, passesOn, runsItself } from './inspect.js';
import type { CommanderCommand } from './internals.js';
import type { Adopted, Place } from './model.js';
import { dryRun, isGuest, type Reach, type Use } from './tokenizer.js';

export interface Step extends Place {
  readonly reach: Reach;
  readonly uses: readonly Use[];
}

export interface Survey {
  /** The program, then each command down to the one that runs. */
  readonly steps: readonly Step[];
  readonly last: Step;
  readonly operands: readonly string[];
  readonly unknown: readonly string[];
  /** What commander will end with, before anything runs that needs a value. */
  readonly ending?: 'document' | 'mistake' | undefined;
}

interface Route {
  readonly places: Adopted['places'];
  readonly takesBack: boolean;
  /** How far the commands on the way look for guests. */
  readonly extent: Reach['extent'];
}

export function survey({ places }: Adopted, program: CommanderCommand, words: string[]): Survey {
  const along = (takesBack: boolean, extent: Reach['extent']): Survey =>
    descend(program, [], words, { places, takesBack, extent });

  const saving = words.includes('--save-defaults') && along(true, 'leading');
  const takesBack = saving && isSaving(saving);
  const found = along(takesBack, 'leading');
  if (found.unknown.length === 0 || passesOn(found.last.command)) return found;
  // In `tool command -vx`, the x may be the tool's, which alone can then take the bundle apart.
  const eager = along(takesBack, 'all');
  return eager.unknown.length === 0 && readingOf(eager) === readingOf(found) ? eager : found;
}

/** The command that runs, and the values of its own options. */
function readingOf({ last }: Survey): string {
  const own = last.uses.filter(({ option }) => !isGuest(option));
  return JSON.stringify([last.model.path, own.map(({ value }) => value)]);
}

function isSaving({ steps }: Survey): boolean {
  return steps.some(({ uses }) =>
    uses.some(({ option }) => isGuest(option) && option.field.details.request === 'save-defaults'),
  );
}

/** It follows commander's `_parseCommand`. */
function descend(
  command: CommanderCommand,
  given: readonly string[],
  words: readonly string[],
  route: Route,
): Survey {
  const place = route.places.get(command) as Place;
  const read = (extent: Reach['extent']): Survey => {
    const reach = { extent, takesBack: route.takesBack };
    const { operands, unknown, uses, isStuck } = dryRun(place, words, reach);
    const last = { ...place, reach, uses };
    const showsVersion = uses.some(({ option }) => !isGuest(option) && isVersion(option, command));
    const ending = showsVersion ? 'document' : isStuck ? 'mistake' : undefined;
    return { steps: [last], last, operands: [...given, ...operands], unknown, ending };
  };
  if (command._executableHandler) {
    const last: Step = { ...place, reach: { extent: 'none', takesBack: false }, uses: [] };
    return { steps: [last], last, operands: given, unknown: words };
  }

  const here = read(given.length > 0 ? 'none' : route.extent);
  const { operands, unknown } = here;
  const into = (child: CommanderCommand, left: readonly string[]): Survey => {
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

  const isStray = operands.length > 0 && !runsItself(command);
  const fallback = command._findCommand(command._defaultCommandName ?? (isStray ? '*' : null));
  const isListenedTo =
    operands.length > 0 && !command._actionHandler && command.listenerCount('command:*') > 0;
  const whole = fallback || isListenedTo ? here : read('all');
  if (whole.unknown.some((word) => helpFlagsOf(command).includes(word))) {
    return { ...whole, ending: whole.ending ?? 'document' };
  }
  return fallback ? into(fallback, operands) : whole;
}
