// Answers the standard options through commander, and tells `--show-config` and `--save-defaults`
// what they need to know of it.

import { homeOf } from '../../config/context.js';
import type { Config } from '../../config/layers.js';
import { documents } from '../../documents/load.js';
import { UsageError } from '../../messages/errors.js';
import { COMMAND_LINE, DEFAULT, quote } from '../../messages/wording.js';
import type { Command, Field, Scalar, Tool } from '../../model/model.js';
import { lineageOf } from '../../model/tree.js';
import { requested, type Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { page } from '../../process/pager.js';
import { expectDocument } from '../../process/streams.js';
import { merge, type Settings } from '../../values/merge.js';
import { resolvePaths } from '../../values/paths.js';
import { commanderArgumentsOf, passesOn, valuesOf } from '../internals/inspect.js';
import { plainValue } from '../model/defaults.js';
import { fieldFor } from '../model/fields.js';
import type { DryRun, Step } from '../parse/dry-run.js';
import { isAdded } from '../parse/tokenizer.js';
import type { Run } from '../run.js';
import { emit } from '../values/change.js';
import type { Source } from '../values/precedence.js';

/** Prints and exits as commander does, so that `configureOutput` and `exitOverride` hold. */
export function finish({ program, line, context }: Run, output: string): void {
  expectDocument();
  const isPaged = requested(line.assignments, 'man') && page(output, context.env);
  if (!isPaged) program.configureOutput().writeOut(output);
  const code = requested(line.assignments, 'version') ? 'version' : 'helpDisplayed';
  program._exit(0, `commander.${code}`, output);
}

/** The report as the program will see it: with what is implied, and without what is overridden. */
export function showConfig(run: Run, config: Config): string {
  const { tool, found, precedence, line, context } = run;
  checkWordsAreKnown(found);
  const overridden = [...precedence.values()].flatMap((next) => next.overridden);
  const isApplied = (next: Assignment): boolean =>
    line.byCommander.has(next) || !overridden.some((source) => isFrom(source, next));
  const layers = config.layers.map((layer) => ({
    ...layer,
    assignments: layer.assignments.filter(isApplied),
  }));

  const implied = [...precedence.values()]
    .flatMap(({ applied }) => [...applied].reverse())
    .flatMap(([source, values]) =>
      Object.entries(values).flatMap(([key, value]): Assignment[] => {
        const field = line.command.options.find((option) => option.key === key);
        const origin = `implied by ${source.option?.long ?? source.field.label}`;
        if (!field) return [];
        const items = [value].flat() as Scalar[];
        return [
          { action: 'reset', field, origin },
          ...items.map((item) => ({ action: 'set', value: item, field, origin }) as const),
        ];
      }),
    );
  const settings = merge(line.command, [...layers, { assignments: implied }]);
  useRealDefaults(found, settings);
  resolvePaths(settings, context.cwd, homeOf(context));
  return documents().showConfig(settings, config, context, tool);
}

/** commander's defaults, where the model has only their descriptions, or lacks an implied `true`. */
function useRealDefaults({ steps }: DryRun, settings: Settings): void {
  for (const setting of settings.values()) {
    const { field } = setting;
    if (setting.layer >= 0) continue;
    const values = steps.flatMap((step) => realDefaultsOf(step, field));
    if (values.length === 0) continue;
    const items = [plainValue(values.at(-1), field.shape) ?? []].flat() as Scalar[];
    setting.entries = items.map((value) => ({ value, origin: DEFAULT }));
  }
}

function realDefaultsOf({ command, model }: Step, field: Field): unknown[] {
  const argument = commanderArgumentsOf(command)[model.arguments?.indexOf(field) ?? -1];
  if (argument) return [argument.defaultValue];
  const options = command.options.filter((option) => fieldFor(model, option)?.spec === field.spec);
  // commander 15 gives a lone `--no-NAME` its `true` only once its command is reached.
  const implied = options.every(({ negate }) => negate) || undefined;
  return options.map((option) => valuesOf(command)[option.attributeName()] ?? implied);
}

/** commander would say so itself, but a request ends the run before it looks. */
function checkWordsAreKnown({ last, unknown, operands }: DryRun): void {
  const [[flag], [operand]] = [unknown, operands];
  if (flag !== undefined && !passesOn(last.command)) {
    throw new UsageError(`unknown option ${quote(flag.replace(/=.*/s, ''))}`);
  }
  if (operand !== undefined && last.model.commands.size > 0 && !last.command._actionHandler) {
    throw new UsageError(`unknown command ${quote(operand)}`);
  }
}

/** What to save, once the program's own parsers have passed the values. */
export function checkedForSaving({ tool, found, line }: Run): [Tool, CommandLine] {
  checkWordsAreKnown(found);
  for (const { command, uses } of found.steps) {
    for (const { option, value } of uses) {
      if (!isAdded(option)) emit(command, option, { value: value ?? true, origin: COMMAND_LINE });
    }
  }
  const root = withoutChoices(tool.root);
  return [
    { ...tool, root },
    { ...line, command: lineageOf(root, line.command).at(-1) ?? root },
  ];
}

/** The parsers know the choices, and unlike our check they let an optional value be left out. */
function withoutChoices(command: Command): Command {
  const options = command.options.map((option) =>
    option.owner === 'tool'
      ? { ...option, details: { ...option.details, choices: undefined } }
      : option,
  );
  const commands = [...command.commands].map(
    ([name, child]) => [name, withoutChoices(child)] as const,
  );
  return { ...command, options, commands: new Map(commands) };
}

function isFrom({ field, setting, origin }: Source, next: Assignment): boolean {
  const isVariable = next.origin === `$${field.details.env}`;
  return (
    next.field.spec === field.spec &&
    (setting ? !isVariable || origin.includes(next.origin) : isVariable)
  );
}
