// Puts what commander's tokenizer found, and the variables that it will read, into the model's terms.

import type { Environment } from '../../config/context.js';
import { UsageError } from '../../messages/errors.js';
import { COMMAND_LINE } from '../../messages/wording.js';
import { takesValue, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { assignItems, checkRepeats } from '../../parse/text-value.js';
import { bareChange } from '../../parse/use.js';
import { fieldFor, optionsByName } from '../model/fields.js';
import { isVersion } from '../internals/inspect.js';
import type { Step, DryRun } from './dry-run.js';
import { cancelledUses, negatedBy } from './cancelled.js';
import { checkValue } from './swallowed.js';
import { isAdded, type Use } from './tokenizer.js';

export interface Line extends CommandLine {
  /** The assignments that commander will make itself. */
  readonly byCommander: Set<Assignment>;
  /** The uses that a later flag of ours has cancelled. */
  readonly cancelled: ReadonlySet<Use>;
}

export function lineOf(found: DryRun, argv: readonly string[]): Line {
  const { model } = found.last;
  const line: Line = {
    argv,
    command: model,
    assignments: [],
    byCommander: new Set(),
    cancelled: cancelledUses(found),
    rest: [],
    escaped: [],
  };
  try {
    for (const step of found.steps) addUses(step, line);
    for (const field of found.last.added()) {
      const values = line.assignments.filter((next) => next.field === field && 'value' in next);
      checkRepeats(field, values.length, COMMAND_LINE);
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    line.mistake = error;
  }

  const named = model.arguments ?? [];
  found.operands.forEach((value, index) => {
    const field = named[index] ?? named.findLast(({ shape }) => shape === 'list');
    if (field) line.assignments.push({ action: 'set', value, field, origin: COMMAND_LINE });
    else line.rest.push(value);
  });
  line.rest.push(...found.unknown);
  return line;
}

/** To commander, a flag's variable says yes by being there, whatever it holds. */
export function environmentOf({ steps }: DryRun, env: Environment): Environment {
  const flags = steps.flatMap(({ command, model }) =>
    model.options.flatMap((field) => {
      const name = field.details.env;
      if (!name || env[name] === undefined) return [];
      const option = optionsByName(command)
        .get(field.name)
        ?.find(({ envVar }) => envVar === name);
      return option && !takesValue(field) ? [[name, option.negate ? '0' : '1'] as const] : [];
    }),
  );
  return flags.length > 0 ? { ...env, ...Object.fromEntries(flags) } : env;
}

function addUses({ command, model, uses }: Step, line: Line): void {
  for (const use of uses) {
    const { option } = use;
    if (isVersion(option, command) || line.cancelled.has(use)) continue;
    const field = isAdded(option) ? option.field : fieldFor(model, option);
    for (const assignment of field ? assignmentsOf(field, use) : []) {
      if (use.value?.startsWith('-')) checkValue(use, assignment, line);
      // The uses that a negation has not cancelled come after it, even those of a command above.
      if (negatedBy(option)) line.assignments.unshift(assignment);
      else line.assignments.push(assignment);
      if (!isAdded(option)) line.byCommander.add(assignment);
    }
  }
}

function assignmentsOf(field: Option, { option, value, formerName }: Use): Assignment[] {
  const origin = COMMAND_LINE;
  const assignments: Assignment[] =
    typeof value === 'string' && takesValue(field)
      ? assignItems(field, value, origin)
      : [{ ...(option.negate ? { action: 'reset' } : bareChange(field)), field, origin }];
  return formerName ? assignments.map((next) => ({ ...next, formerName })) : assignments;
}
