// Steps in where commander parses each command on the way to the one that runs.

import { withSafeMessages } from '../evaluate/safe-messages.js';
import { hasUnit } from '../model/model.js';
import { state } from '../process/state.js';
import { surroundWork } from './hooks.js';
import { isVersion, optionValuesOf, treeOf } from './internals/inspect.js';
import { patched } from './internals/patch.js';
import type { CommanderCommand, Tokens } from './internals/types.js';
import { endingAsCommander, redirectHelp, redirectMistakes } from './output/redirect.js';
import { isAdded, withAddedFlags, type Use } from './parse/tokenizer.js';
import type { Run } from './run.js';
import { applySetting, convertUnits } from './values/apply.js';
import { undoValues } from './values/change.js';
import { enforce } from './values/enforce.js';
import { resolveValues } from './values/resolve.js';

/** What all the commands of one program share. */
export interface Session {
  /** Begins a parse. */
  readonly start: (words: string[]) => void;
  /** The parse that is under way. */
  readonly current: () => Run;
  readonly program: CommanderCommand;
  readonly surroundsWork: boolean;
}

const intercepted = new WeakSet<CommanderCommand>();

export function intercept(command: CommanderCommand, session: Session): void {
  if (intercepted.has(command)) return;
  intercepted.add(command);
  const { current } = session;
  const original = command.parseOptions;
  let isEquipped = false;
  redirectHelp(command, current);
  if (session.surroundsWork) surroundWork(command, current);

  command.parseOptions = (words) => {
    if (command === session.program) session.start(words);
    const onChanged = (): void => publishValues(command, current());
    if (!isEquipped) {
      redirectMistakes(command, current);
      enforce(command, () => current().precedence.get(command), onChanged);
      isEquipped = true;
    }
    applyConfig(command, current());
    const tokens = tokenize(command, () => original.call(command, words), current());
    onChanged();
    // Only now, since a listener or a hook may have added some.
    for (const next of treeOf(command)) intercept(next, session);
    return tokens;
  };
}

function applyConfig(command: CommanderCommand, run: Run): void {
  endingAsCommander(command, run, () => {
    undoValues(command);
    if (command === run.program) resolveValues(run);
    withSafeMessages(run.line, run.context, () => {
      for (const { field, setting } of run.precedence.get(command)?.applied.keys() ?? []) {
        if (setting) applySetting(command, field, setting);
      }
    });
  });
}

/** Whichever of commander's steps comes last, the program and `std-cli/script` see the final values. */
function publishValues(command: CommanderCommand, { commands }: Run): void {
  const model = commands.get(command)?.model;
  if (model?.options.some(hasUnit)) convertUnits(command, model);
  state().values = optionValuesOf(command);
}

function tokenize(command: CommanderCommand, original: () => Tokens, run: Run): Tokens {
  const step = run.found.steps.find((next) => next.command === command);
  if (!step) return original();
  const { uses, reach } = step;
  const { cancelled } = run.line;

  const pending = [...uses];
  const onUse = ({ option, value }: Use): void => {
    if (cancelled.has(pending.shift() as Use)) return;
    (isAdded(option) ? run.program : command).emit(`option:${option.name()}`, value);
  };
  const isPlain = uses.every(
    (use) => !isAdded(use.option) && !use.formerName && !cancelled.has(use),
  );
  const work = isPlain ? original : () => withAddedFlags(step, reach, onUse, original);

  const showsVersion = uses.some(
    ({ option }) => option.long === '--version' && isVersion(option, command),
  );
  return command === run.program && showsVersion ? withStandardVersion(run, work) : work();
}

/** commander prints the version itself, in the midst of tokenizing. One in words stays as it is. */
function withStandardVersion({ program, tool }: Run, work: () => Tokens): Tokens {
  const [, number] = /^v?(\d.*)/s.exec(tool.version() ?? '') ?? [];
  if (!number) return work();
  const writers = program.configureOutput();
  const write = writers.writeOut.bind(writers);
  const writeOut = (text: string): void =>
    write(text === `${program._version}\n` ? `${tool.name} v${number}\n` : text);
  return patched(writers, { writeOut }, work);
}
