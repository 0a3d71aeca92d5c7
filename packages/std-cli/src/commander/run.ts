// One parse of an adopted program, up to where commander takes over: requests, then config.

import type { Context } from '../config/context.js';
import { withSafeMessages, secretsOf } from '../evaluate/safe-messages.js';
import { settle } from '../evaluate/evaluate.js';
import { CliExit } from '../messages/errors.js';
import type { Field } from '../model/model.js';
import { requested, type Assignment, type Layer } from '../parse/assignment.js';
import { displayOf } from '../process/display.js';
import { speakFor } from '../process/exit.js';
import { state } from '../process/state.js';
import { expectDocument } from '../process/streams.js';
import { merge, valueOf, type Settings } from '../values/merge.js';
import { resultOf } from '../values/result.js';
import { verbosityOf } from '../values/verbosity.js';
import { applyValue } from './apply.js';
import { hasValue } from './guests.js';
import { runsItself } from './inspect.js';
import type { CommanderCommand } from './internals.js';
import { environmentOf, lineOf, type Line } from './line.js';
import type { Adopted } from './model.js';
import { weigh, type Verdict } from './precedence.js';
import { checkedForSaving, showConfig } from './requests.js';
import { survey, type Survey } from './survey.js';

export interface Run extends Adopted {
  readonly program: CommanderCommand;
  readonly found: Survey;
  readonly line: Line;
  readonly context: Context;
  readonly verdicts: Map<CommanderCommand, Verdict>;
}

export function startRun(
  program: CommanderCommand,
  adopted: Adopted,
  words: string[],
  world: Omit<Context, 'texts'>,
): Run {
  const found = survey(adopted, program, words);
  const context = { ...world, env: environmentOf(found, world.env), texts: [] };
  speakFor(adopted.tool, found.last.model, world.env);
  return { ...adopted, program, found, line: lineOf(found, words), context, verdicts: new Map() };
}

/** Throws `CliExit` with the answer to a request, and `UsageError` for a mistake. */
export function settleRun(run: Run): void {
  const { found, line, context } = run;
  if (found.ending) {
    if (found.ending === 'document') expectDocument();
    // Hooks run on the way to a subcommand's help.
    for (const setting of guestsIn(run, merge(line.command, [])).values()) {
      if (setting.entries.length > 0) applyValue(run.program, setting, valueOf(setting));
    }
    return;
  }
  withSafeMessages(line, context, (safe) => {
    const showsConfig = requested(line.assignments, 'show-config');
    const isSaving = requested(line.assignments, 'save-defaults');
    const [tool, asked] = isSaving ? checkedForSaving(run) : [run.tool, forSettling(line)];
    const settled = settle(tool, asked, safe, () => displayOf(context.env, process.stdout));
    const { layers, settings } = settled;
    state().secrets = [...state().secrets, ...secretsOf(line, layers)];
    state().verbosity = verbosityOf(settings);

    const given = merge(line.command, withoutCommanders(run, layers));
    for (const step of found.steps) run.verdicts.set(step.command, weigh(step, settled, given));
    if (showsConfig) throw new CliExit(0, showConfig(run, settled));
    welcomeGuests(run, guestsIn(run, settings), safe);
  });
}

function guestsIn({ found, claims }: Run, settings: Settings): Settings {
  const guests: Field[] = found.last.guests.filter((guest) => hasValue(guest, claims));
  return new Map([...settings].filter(([field]) => guests.includes(field)));
}

/** Checks the guests' values, and puts them among the program's. */
function welcomeGuests({ found, program }: Run, guests: Settings, { cwd, warn }: Context): void {
  const { command, model } = found.last;
  // Nothing is required where a command is missing, or where another program does the work.
  const runsHere = runsItself(command) && !command._executableHandler;
  const checked = [...guests].filter(([, { entries }]) => runsHere || entries.length > 0);
  const values = resultOf(model, new Map(checked), cwd, warn);
  for (const [{ key }, setting] of checked) {
    if (Object.hasOwn(values, key)) applyValue(program, setting, values[key]);
  }
}

/** `--show-config` has to wait for the verdicts, and a missing command is for commander to report. */
function forSettling(line: Line): Line {
  const assignments = line.assignments.filter(
    ({ field }) => field.details.request !== 'show-config',
  );
  const isMissing = line.command.commands.size > 0 && !line.command.run;
  if (!isMissing || requested(assignments, 'usage')) return { ...line, assignments };
  return { ...line, assignments, command: { ...line.command, run: () => undefined } };
}

function withoutCommanders({ found, line }: Run, layers: readonly Layer[]): Layer[] {
  const variables = found.steps.flatMap(({ command }) =>
    command.options.flatMap(({ envVar }) => (envVar ? `$${envVar}` : [])),
  );
  const isOurs = (next: Assignment): boolean =>
    !line.commanders.has(next) && !variables.includes(next.origin);
  return layers.map((layer) => ({ ...layer, assignments: layer.assignments.filter(isOurs) }));
}
