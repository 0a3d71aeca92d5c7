// Answers the standard options that need no config: help, manual, version, synopsis and documents.

import type { Environment } from '../config/context.js';
import type { Display } from '../documents/index.js';
import { documents } from '../documents/load.js';
import type { Assignment } from '../parse/assignment.js';
import type { Command, Request, Tool } from '../model/model.js';
import type { Format } from '../model/standard.js';
import { checkLimits } from '../values/constraints.js';

type Given = Extract<Assignment, { action: 'set' }>;

export function requested(
  assignments: readonly Assignment[],
  ...requests: Request[]
): Given | undefined {
  return assignments.findLast((assignment): assignment is Given =>
    requests.includes(assignment.field.details.request as Request),
  );
}

/** The text to print, or nothing if the user wants the tool to run. */
export function answer(
  tool: Tool,
  command: Command,
  assignments: readonly Assignment[],
  env: Environment,
  display: () => Display,
): string | undefined {
  if (requested(assignments, 'help')) return documents().help(tool, command, display());
  if (requested(assignments, 'man')) return documents().usage(tool, command, 2, display());
  if (requested(assignments, 'usage')) return documents().usage(tool, command, 0, display());
  if (requested(assignments, 'version')) {
    const version = tool.version()?.replace(/^v?/, 'v');
    return `${tool.name} ${version ?? '(no version)'}\n`;
  }
  const format = requested(assignments, 'generate');
  if (!format) return undefined;
  checkLimits({ field: format.field, entries: [format], layer: 0 }, '.');
  return documents().generate(tool, format.value as Format, env);
}

/** The file that `--rc` names, or false for `--no-rc`. The last of them decides. */
export function rcChoice(assignments: readonly Assignment[]): string | false | undefined {
  const last = requested(assignments, 'rc', 'no-rc');
  return last && last.field.details.request === 'rc' && String(last.value);
}
