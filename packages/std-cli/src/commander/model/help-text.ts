// Collects the text that a program adds to its help, so that the other documents can show it too.

import type { CommanderCommand, HelpEvent } from '../internals/types.js';

/** It emits commander's own events. Text for all commands shows once, where it was added. */
export function addedHelpOf(command: CommanderCommand): { before: string; after: string } {
  const textOf = (...events: string[]): string => {
    let text = '';
    const write = (part: string): void => void (text += part);
    const context: HelpEvent = { command, error: false, write, isForDocument: true };
    for (const event of events) command.emit(event, context);
    return process.getBuiltinModule('node:util').stripVTControlCharacters(text);
  };
  return {
    before: textOf('beforeAllHelp', 'beforeHelp'),
    after: textOf('afterHelp', 'afterAllHelp'),
  };
}
