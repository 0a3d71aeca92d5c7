// Answers the standard options that need no config: help, manual, version, synopsis and documents.

import type { Environment } from '../config/context.js';
import type { Display } from '../documents/index.js';
import { documents, helpScreens } from '../documents/load.js';
import { requested, type Assignment } from '../parse/assignment.js';
import type { Command, Tool } from '../model/model.js';
import type { Format } from '../model/standard.js';
import { checkLimits } from '../values/constraints.js';

/** The text to print, or nothing if the user wants the tool to run. */
export function answer(
  tool: Tool,
  command: Command,
  assignments: readonly Assignment[],
  env: Environment,
  display: () => Display,
): string | undefined {
  if (requested(assignments, 'help')) return helpScreens().help(tool, command, display());
  if (requested(assignments, 'man')) return helpScreens().usage(tool, command, 2, display());
  if (requested(assignments, 'usage')) return helpScreens().usage(tool, command, 0, display());
  if (requested(assignments, 'version')) {
    const version = tool.version()?.replace(/^v?/, 'v');
    return `${tool.name} ${version ?? '(no version)'}\n`;
  }
  const format = requested(assignments, 'generate');
  if (!format) return undefined;
  checkLimits({ field: format.field, entries: [format], layer: 0 }, '.');
  return documents().generate(tool, format.value as Format, env);
}
