// Answers a request, or else reads the config and decides which of its values the program gets.

import type { Context } from '../../config/context.js';
import { settle } from '../../evaluate/evaluate.js';
import { withSafeMessages, secretsOf } from '../../evaluate/safe-messages.js';
import { CliExit } from '../../messages/errors.js';
import type { Field } from '../../model/model.js';
import { requested, type Assignment, type Layer } from '../../parse/assignment.js';
import { displayOf } from '../../process/display.js';
import { state } from '../../process/state.js';
import { expectDocument } from '../../process/streams.js';
import { merge, valueOf, type Settings } from '../../values/merge.js';
import { resultOf } from '../../values/result.js';
import { verbosityOf } from '../../values/verbosity.js';
import { runsItself } from '../internals/inspect.js';
import { hasValue } from '../model/added-options.js';
import type { Line } from '../parse/command-line.js';
import type { Run } from '../run.js';
import { applyValue } from './apply.js';
import { precedenceOf } from './precedence.js';
import { checkedForSaving, showConfig } from './requests.js';

/** Throws `CliExit` with the answer to a request, and `UsageError` for a mistake. */
export function resolveValues(run: Run): void {
  const { found, line, context } = run;
  if (found.ending) {
    if (found.ending === 'document') expectDocument();
    // Hooks run on the way to a subcommand's help.
    for (const setting of addedSettings(run, merge(line.command, [])).values()) {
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
    for (const step of found.steps)
      run.precedence.set(step.command, precedenceOf(step, settled, given));
    if (showsConfig) throw new CliExit(0, showConfig(run, settled));
    applyAddedOptions(run, addedSettings(run, settings), safe);
  });
}

function addedSettings({ found, reserved }: Run, settings: Settings): Settings {
  const added: Field[] = found.last.added.filter((extra) => hasValue(extra, reserved));
  return new Map([...settings].filter(([field]) => added.includes(field)));
}

/** Checks the added options' values, and puts them among the program's. */
function applyAddedOptions({ found, program }: Run, added: Settings, { cwd, warn }: Context): void {
  const { command, model } = found.last;
  // Nothing is required where a command is missing, or where another program does the work.
  const runsHere = runsItself(command) && !command._executableHandler;
  const checked = [...added].filter(([, { entries }]) => runsHere || entries.length > 0);
  const values = resultOf(model, new Map(checked), cwd, warn);
  for (const [{ key }, setting] of checked) {
    if (Object.hasOwn(values, key)) applyValue(program, setting, values[key]);
  }
}

/** `--show-config` has to wait for the precedence, and a missing command is for commander to report. */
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
    !line.byCommander.has(next) && !variables.includes(next.origin);
  return layers.map((layer) => ({ ...layer, assignments: layer.assignments.filter(isOurs) }));
}
