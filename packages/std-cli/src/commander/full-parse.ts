// A parse that has the program's model, and so can do all that the standard asks.

import { outputModesOf } from '../evaluate/output-modes.js';
import { withSafeMessages } from '../evaluate/safe-messages.js';
import { hasUnit } from '../model/model.js';
import { speakFor } from '../process/speaker.js';
import { state } from '../process/state.js';
import type { Parse } from './intercept.js';
import { isVersion } from './internals/inspect.js';
import { patched } from './internals/patch.js';
import type { CommanderCommand, Tokens } from './internals/types.js';
import { isAdded, withAddedFlags, type Use } from './parse/tokenizer.js';
import type { Run } from './run.js';
import { applySetting, convertUnits } from './values/apply.js';
import { resolveValues } from './values/resolve.js';

export function fullParse(run: Run): Parse {
  speakFor(run.tool, run.line.command, run.context.env);
  Object.assign(state(), outputModesOf(run.line));
  return {
    run: () => run,
    applyConfig: (command) => applyConfig(command, run),
    tokenize: (command, original) => tokenize(command, original, run),
    precedence: run.precedence,
    convertValues(command) {
      const model = run.commands.get(command)?.model;
      if (model?.options.some(hasUnit)) convertUnits(command, model);
    },
  };
}

function applyConfig(command: CommanderCommand, run: Run): void {
  if (command === run.program) resolveValues(run);
  withSafeMessages(run.line, run.context, () => {
    for (const { field, setting } of run.precedence.get(command)?.applied.keys() ?? []) {
      if (setting) applySetting(command, field, setting);
    }
  });
}

function tokenize(command: CommanderCommand, original: () => Tokens, run: Run): Tokens {
  const step = run.found.steps.find((next) => next.command === command);
  if (!step) return original();
  const { uses, matcher } = step;
  const { cancelled } = run.line;

  const pending = [...uses];
  const onUse = ({ option, value }: Use): void => {
    if (cancelled.has(pending.shift() as Use)) return;
    (isAdded(option) ? run.program : command).emit(`option:${option.name()}`, value);
  };
  const isPlain = uses.every(
    (use) => !isAdded(use.option) && !use.formerName && !cancelled.has(use),
  );
  const work = isPlain ? original : () => withAddedFlags(command, matcher, onUse, original);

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
