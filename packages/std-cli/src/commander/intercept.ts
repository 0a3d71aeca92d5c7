// Steps in where commander parses each command on the way to the one that runs.

import { CliExit, PendingAnswer, UsageError } from '../messages/errors.js';
import { answerLater } from '../process/late-answer.js';
import { state } from '../process/state.js';
import { addSuiteHooks } from './hooks.js';
import { optionValuesOf, treeOf } from './internals/inspect.js';
import type { CommanderCommand, Tokens } from './internals/types.js';
import { output } from './output/load.js';
import { redirectHelp, redirectMistakes, reportMistake } from './output/redirect.js';
import type { Run } from './run.js';
import { undoValues } from './values/change.js';
import { enforce } from './values/enforce.js';

/** What all the commands of one program share. */
export interface Session {
  /** Begins a parse. */
  readonly start: (words: string[]) => void;
  /** The parse that is under way. */
  readonly current: () => Parse;
  readonly program: CommanderCommand;
  readonly hasHooks: boolean;
}

/** What one parse does at each of its commands. */
export interface Parse {
  readonly run: () => Run;
  /** Throws `CliExit` with the answer to a request, and `UsageError` for a mistake. */
  readonly applyConfig: (command: CommanderCommand) => void;
  readonly tokenize: (command: CommanderCommand, original: () => Tokens) => Tokens;
  readonly precedence?: Run['precedence'];
  readonly convertValues?: (command: CommanderCommand) => void;
}

const intercepted = new WeakSet<CommanderCommand>();

export function intercept(command: CommanderCommand, session: Session): void {
  if (intercepted.has(command)) return;
  intercepted.add(command);
  const { current } = session;
  const run = (): Run => current().run();
  const original = command.parseOptions;
  let isEquipped = false;
  redirectHelp(command, run);
  if (session.hasHooks) addSuiteHooks(command, run);

  command.parseOptions = (words) => {
    if (command === session.program) session.start(words);
    const onChanged = (): void => publishValues(command, current());
    if (!isEquipped) {
      redirectMistakes(command, run);
      enforce(command, () => current().precedence?.get(command), onChanged);
      isEquipped = true;
    }
    applyConfig(command, current());
    const tokens = current().tokenize(command, () => original.call(command, words));
    onChanged();
    // Only now, since a listener or a hook may have added some.
    for (const next of treeOf(command)) intercept(next, session);
    return tokens;
  };
}

function applyConfig(command: CommanderCommand, parse: Parse): void {
  try {
    undoValues(command);
    parse.applyConfig(command);
  } catch (error) {
    if (error instanceof UsageError) reportMistake(command, error.message);
    if (error instanceof PendingAnswer) answerLater(error, error.answer);
    if (error instanceof CliExit) output().finish(parse.run(), error.output);
    throw error;
  }
}

/** Whichever of commander's steps comes last, the program and `std-cli/script` see the final values. */
function publishValues(command: CommanderCommand, parse: Parse): void {
  parse.convertValues?.(command);
  state().values = optionValuesOf(command);
}
