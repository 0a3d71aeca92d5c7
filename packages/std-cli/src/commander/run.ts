// One parse of an adopted program: its model, and what a dry run found on the command line.

import type { Context } from '../config/context.js';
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
}

export function runOf(
  program: CommanderCommand,
  adopted: Adopted,
  words: string[],
  world: Omit<Context, 'texts'>,
): Run {
  const found = dryRun(adopted, program, words);
  const context = { ...world, env: environmentOf(found, world.env), texts: [] };
  return { ...adopted, program, found, line: lineOf(found, words), context, precedence: new Map() };
}
