// What `--show-config` and `--save-defaults` need to know of commander.

import { homeOf } from '../../config/context.js';
import type { Config } from '../../config/layers.js';
import { documents } from '../../documents/load.js';
import { UsageError } from '../../messages/errors.js';
import { COMMAND_LINE, quote } from '../../messages/wording.js';
import type { Command, Scalar, Tool } from '../../model/model.js';
import { lineageOf } from '../../model/tree.js';
import type { Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { merge } from '../../values/merge.js';
import { resolvePaths } from '../../values/paths.js';
import { emit } from './apply.js';
import { passesOn } from '../internals/inspect.js';
import type { Source } from './precedence.js';
import type { Run } from '../run.js';
import { isAdded } from '../parse/tokenizer.js';

/** The report as the program will see it: with what is implied, and without what is overridden. */
export function showConfig({ tool, precedence, line, context }: Run, config: Config): string {
  const overridden = [...precedence.values()].flatMap((precedence) => precedence.overridden);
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
  resolvePaths(settings, context.cwd, homeOf(context));
  return documents().showConfig(settings, config, context, tool);
}

/** What to save, once the program's own parsers have passed the values. */
export function checkedForSaving({ tool, found, line }: Run): [Tool, CommandLine] {
  const [unknown] = found.unknown;
  if (unknown !== undefined && !passesOn(found.last.command)) {
    throw new UsageError(`unknown option ${quote(unknown.replace(/=.*/s, ''))}`);
  }
  const [operand] = found.operands;
  if (
    operand !== undefined &&
    found.last.model.commands.size > 0 &&
    !found.last.command._actionHandler
  ) {
    throw new UsageError(`unknown command ${quote(operand)}`);
  }
  for (const { command, uses } of found.steps) {
    for (const { option, value } of uses) {
      if (!isAdded(option)) emit(command, option, { value: value ?? '', origin: COMMAND_LINE });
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
