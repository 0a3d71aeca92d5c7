// One parse of an adopted program: its model, and what a dry run found on the command line.

import type { Context } from '../config/context.js';
import { outputModesOf } from '../evaluate/output-modes.js';
import { speakFor } from '../process/exit.js';
import { state } from '../process/state.js';
import type { Settings } from '../values/merge.js';
import type { CommanderCommand } from './internals/types.js';
import type { Adopted } from './model/program.js';
import { environmentOf, lineOf, type Line } from './parse/command-line.js';
import { dryRun, type DryRun } from './parse/dry-run.js';
import type { Precedence } from './values/precedence.js';

export interface Run extends Adopted {
  readonly program: CommanderCommand;
  readonly found: DryRun;
  readonly line: Line;
  readonly context: Context;
  readonly precedence: Map<CommanderCommand, Precedence>;
  /** Of all layers, once the files have been read. */
  settings: Settings;
}

export function startRun(
  program: CommanderCommand,
  adopted: Adopted,
  words: string[],
  world: Omit<Context, 'texts'>,
): Run {
  const found = dryRun(adopted, program, words);
  const context = { ...world, env: environmentOf(found, world.env), texts: [] };
  const line = lineOf(found, words);
  speakFor(adopted.tool, line.command, world.env);
  Object.assign(state(), outputModesOf(line));
  return { ...adopted, program, found, line, context, precedence: new Map(), settings: new Map() };
}
