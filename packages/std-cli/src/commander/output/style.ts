// Decides whether a program looks like the native tools of its suite, or keeps commander's look.

import { basePrototypeOf, treeOf } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import type { Run } from '../run.js';

export function looksNative({ tool, program }: Run): boolean {
  return tool.suites.length > 0 && !treeOf(program).some(hasCustomHelp);
}

function hasCustomHelp(command: CommanderCommand): boolean {
  const base = basePrototypeOf(command);
  const { wraps = command.helpInformation } = command.helpInformation;
  return (
    Object.keys(command.configureHelp()).length > 0 ||
    command.createHelp !== base.createHelp ||
    command.outputHelp !== base.outputHelp ||
    wraps !== base.helpInformation
  );
}
