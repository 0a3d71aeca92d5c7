// Answers a request, or else reads the config and decides which of its values the program gets.

import { homeOf, type Context } from '../../config/context.js';
import type { Config } from '../../config/layers.js';
import { readSecretFiles } from '../../config/secret-files.js';
import { settle } from '../../evaluate/evaluate.js';
import { outputModesOf } from '../../evaluate/output-modes.js';
import { hasSecrets, secretsOf, withSafeMessages } from '../../evaluate/safe-messages.js';
import { CliExit } from '../../messages/errors.js';
import { fieldsNamed, hasUnit, servesWork, type Field } from '../../model/model.js';
import { requested, type Assignment, type Layer } from '../../parse/assignment.js';
import { mistakes } from '../../parse/load.js';
import { displayOf } from '../../process/display.js';
import { state } from '../../process/state.js';
import { expectDocument } from '../../process/streams.js';
import { merge, resultValueOf, type Setting, type Settings } from '../../values/merge.js';
import { resolvePaths } from '../../values/paths.js';
import { chosenFields, resultOf } from '../../values/result.js';
import { verbosityOf } from '../../values/verbosity.js';
import { runsItself } from '../internals/inspect.js';
import { hasValue } from '../model/added-options.js';
import { output } from '../output/load.js';
import type { Line } from '../parse/command-line.js';
import type { Run } from '../run.js';
import { applyValue } from './apply.js';
import { checkOneOf, checkUnits, warnOfEmptyText } from './checks.js';
import { precedenceOf, type Source } from './precedence.js';

/** Throws `CliExit` with the answer to a request, and `UsageError` for a mistake. */
export function resolveValues(run: Run): void {
  const { found, line, context } = run;
  if (found.ending) {
    if (found.ending === 'document') expectDocument();
    // Hooks run on the way to a subcommand's help.
    for (const setting of addedSettings(run, merge(line.command, [])).values()) {
      if (setting.entries.length > 0) applyValue(run.program, setting, resultValueOf(setting));
    }
    return;
  }
  withSafeMessages(line, context, (safe) => {
    const config = readConfig(run, safe);
    const { layers, settings } = config;
    const given = merge(line.command, withoutCommanders(run, layers));
    const isCancelled = (source: Source): boolean => losesToOurRules(source, line, settings);
    for (const step of found.steps) {
      run.precedence.set(step.command, precedenceOf(step, config, given, isCancelled));
    }
    if (requested(line.assignments, 'show-config')) {
      throw new CliExit(0, output().showConfig(run, config));
    }

    // Nothing is required where a command is missing, or where another program does the work.
    const { command } = found.last;
    const runsHere = runsItself(command) && !command._executableHandler;
    const added = addedSettings(run, settings);
    if (hasSecrets(line.command)) readUsedSecrets(run, added, safe);
    const { options, oneOf } = line.command;
    if (options.some(({ bare }) => bare === true)) warnOfEmptyText(settings, safe);
    if (options.some(hasUnit)) checkUnits(settings, safe);
    if (oneOf && runsHere) checkOneOf(line.command, settings);
    const [stray] = line.command.arguments?.length === 0 ? found.operands : [];
    if (stray !== undefined && found.unknown.length === 0) {
      throw mistakes().unexpectedArgument(line.command, stray, line.assignments.at(-1));
    }
    applyAddedOptions(run, added, runsHere, safe);
  });
}

/** Answers a request, or else reads the files and variables, and tells the process what they say. */
function readConfig(run: Run, context: Context): Config & { readonly settings: Settings } {
  const { line } = run;
  const isSaving = requested(line.assignments, 'save-defaults');
  const [tool, asked] = isSaving ? output().checkedForSaving(run) : [run.tool, forSettling(line)];
  const config = settle(tool, asked, context, () => displayOf(context.env, process.stdout));
  const assignments = config.layers.flatMap((layer) => layer.assignments);
  Object.assign(state(), outputModesOf(line, assignments));
  run.settings = config.settings;
  state().verbosity = verbosityOf(config.settings);
  state().fields = line.command.result && chosenFields(config.settings);
  if (hasSecrets(line.command)) addSecrets(secretsOf(line, config.layers));
  return config;
}

/** Whether the source loses by a rule that commander does not have. `settings` are of all layers. */
function losesToOurRules({ field, setting }: Source, line: Line, settings: Settings): boolean {
  const isOfField = (next: { field: Field }): boolean => next.field.spec === field.spec;
  const merged = [...settings.values()].find(isOfField);
  const inGroups = fieldsNamed(line.command, line.command.oneOf?.flat());
  if (merged?.layer === -1 && inGroups.includes(merged.field)) return true;

  // `--token-file FILE --token TEXT`
  const hasFile = (next?: Setting): boolean => next?.entries.some(({ isFile }) => isFile) ?? false;
  if (setting) return hasFile(setting) && !hasFile(merged);

  // A typed `--no-NAME` overrides the variable that commander would read.
  const last = line.assignments.findLast(isOfField);
  return last?.action === 'reset' && !line.byCommander.has(last);
}

/** A secret's file is read only if its value is used. */
function readUsedSecrets({ precedence }: Run, added: Settings, context: Context): void {
  const own = [...precedence.values()].flatMap(({ applied }) =>
    [...applied.keys()].flatMap(({ setting }) => setting ?? []),
  );
  const files = new Map(own.map((setting) => [setting.field, setting]));
  resolvePaths(files, context.cwd, homeOf(context));
  addSecrets(readSecretFiles(new Map([...files, ...added]), context));
}

function addSecrets(secrets: readonly string[]): void {
  state().secrets = [...state().secrets, ...secrets];
}

function addedSettings({ found, reserved }: Run, settings: Settings): Settings {
  const added: Field[] = found.last
    .added()
    .filter((option) => hasValue(option, reserved) || servesWork(option));
  return new Map([...settings].filter(([field]) => added.includes(field)));
}

/** Checks the added options' values, and puts them among the program's. */
function applyAddedOptions(
  { line, program }: Run,
  added: Settings,
  runsHere: boolean,
  { cwd, warn }: Context,
): void {
  const checked = [...added].filter(([, { entries }]) => runsHere || entries.length > 0);
  const values = resultOf(line.command, new Map(checked), cwd, warn);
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
