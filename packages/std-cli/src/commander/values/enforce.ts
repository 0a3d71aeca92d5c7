// Holds commander to our precedence when, after tokenizing, it reads its variables and applies `implies`.

import { allPatched, type Patch } from '../internals/patch.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import type { Precedence } from './precedence.js';

/** `onChanged` is called after each of the two steps. An older commander may have neither. */
export function enforce(
  command: CommanderCommand,
  precedence: () => Precedence | undefined,
  onChanged: () => void,
): void {
  const wrap = (
    step: '_parseOptionsEnv' | '_parseOptionsImplied',
    patchesFor: (precedence: Precedence) => Patch<CommanderOption>[],
  ): void => {
    const original = command[step]?.bind(command);
    if (!original) return;
    command[step] = () => {
      const now = precedence();
      allPatched(now ? patchesFor(now) : [], original);
      onChanged();
    };
  };
  wrap('_parseOptionsEnv', withoutOverriddenVariables);
  wrap('_parseOptionsImplied', withRemainingImplications);
}

function withoutOverriddenVariables({ overridden }: Precedence): Patch<CommanderOption>[] {
  return overridden.flatMap(({ option, setting }) =>
    option && !setting ? [[option, { envVar: undefined }]] : [],
  );
}

function withRemainingImplications({ applied }: Precedence): Patch<CommanderOption>[] {
  if (![...applied.keys()].some(({ setting }) => setting)) return [];
  // An option may have two sources. The stronger one's patch must come last.
  return [...applied]
    .reverse()
    .flatMap(([{ option }, implied]) => (option?.implied ? [[option, { implied }]] : []));
}
