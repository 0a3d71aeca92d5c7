// Holds commander to the precedence when, after tokenizing, it reads its variables and applies `implies`.

import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import { patched } from '../internals/patch.js';
import type { Precedence } from './precedence.js';

type Change = readonly [CommanderOption | undefined, Partial<CommanderOption>];

export function enforce(command: CommanderCommand, precedence: () => Precedence | undefined): void {
  // Only a profile that was typed overrides a variable.
  around(command, '_parseOptionsEnv', () => {
    const variables = precedence()?.overridden.filter(({ setting }) => !setting) ?? [];
    return variables.map(({ option }) => [option, { envVar: undefined }]);
  });
  around(command, '_parseOptionsImplied', () => {
    const applied = [...(precedence()?.applied ?? [])];
    const hasGiven = applied.some(([{ setting }]) => setting);
    return hasGiven ? applied.map(([{ option }, implied]) => [option, { implied }]) : [];
  });
}

/** The step sees the options with these changes. An older commander may have no such step. */
function around(
  command: CommanderCommand,
  step: '_parseOptionsEnv' | '_parseOptionsImplied',
  changes: () => Change[],
): void {
  const original = command[step]?.bind(command);
  if (!original) return;
  const within = (work: () => void, [option, change]: Change): (() => void) =>
    option ? () => patched(option, change, work) : work;
  command[step] = () => changes().reduce(within, original)();
}
