// Holds commander to a verdict when, after tokenizing, it reads its variables and applies `implies`.

import type { CommanderCommand, CommanderOption } from './internals.js';
import { patched } from './patched.js';
import type { Verdict } from './precedence.js';

type Change = readonly [CommanderOption | undefined, Partial<CommanderOption>];

export function enforce(command: CommanderCommand, verdict: () => Verdict | undefined): void {
  // Only a profile that was typed overrules a variable.
  around(command, '_parseOptionsEnv', () => {
    const variables = verdict()?.overruled.filter(({ setting }) => !setting) ?? [];
    return variables.map(({ option }) => [option, { envVar: undefined }]);
  });
  around(command, '_parseOptionsImplied', () => {
    const heard = [...(verdict()?.heard ?? [])];
    const hasGiven = heard.some(([{ setting }]) => setting);
    return hasGiven ? heard.map(([{ option }, implied]) => [option, { implied }]) : [];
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
