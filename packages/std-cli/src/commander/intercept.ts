// Steps in where commander parses each command on the way to the one that runs.

import { withSafeMessages } from '../evaluate/safe-messages.js';
import { CliExit, UsageError } from '../messages/errors.js';
import { requested } from '../parse/assignment.js';
import { page } from '../process/pager.js';
import { expectDocument } from '../process/streams.js';
import { applySetting, undoValues } from './values/apply.js';
import { enforce } from './values/enforce.js';
import { isVersion } from './internals/inspect.js';
import type { CommanderCommand, Tokens } from './internals/types.js';
import { patched } from './internals/patch.js';
import { reportMistake, rewordMistakes } from './output/mistakes.js';
import type { Run } from './run.js';
import { resolveValues } from './values/resolve.js';
import { isAdded, proxyFor } from './parse/tokenizer.js';

type Tokenizer = CommanderCommand['parseOptions'];

const intercepted = new WeakSet<CommanderCommand>();

/** `start` begins a parse, and is only for the program. `current` gives the one under way. */
export function intercept(
  command: CommanderCommand,
  current: () => Run,
  start?: (words: string[]) => void,
): void {
  if (intercepted.has(command)) return;
  intercepted.add(command);
  const original = command.parseOptions;
  let isEquipped = false;

  command.parseOptions = (words) => {
    start?.(words);
    if (!isEquipped) {
      rewordMistakes(command, current);
      enforce(command, () => current().precedence.get(command));
      isEquipped = true;
    }
    prepare(command, current());
    const tokens = tokenize(command, original, words, current());
    // Only now, since a listener or a hook may have added some.
    for (const child of command.commands) intercept(child, current);
    return tokens;
  };
}

function prepare(command: CommanderCommand, run: Run): void {
  try {
    undoValues(command);
    if (command === run.program) resolveValues(run);
    withSafeMessages(run.line, run.context, () => {
      for (const { field, setting } of run.precedence.get(command)?.applied.keys() ?? []) {
        if (setting) applySetting(command, field, setting);
      }
    });
  } catch (error) {
    if (error instanceof UsageError) reportMistake(command, error);
    if (error instanceof CliExit) finish(run, error.output);
    throw error;
  }
}

/** Prints and exits as commander does, so that `configureOutput` and `exitOverride` hold. */
function finish({ program, line, context }: Run, output: string): void {
  expectDocument();
  const isPaged = requested(line.assignments, 'man') && page(output, context.env);
  if (!isPaged) program.configureOutput().writeOut(output);
  const code = requested(line.assignments, 'version') ? 'version' : 'helpDisplayed';
  program._exit(0, `commander.${code}`, output);
}

function tokenize(
  command: CommanderCommand,
  original: Tokenizer,
  words: string[],
  run: Run,
): Tokens {
  const step = run.found.steps.find((next) => next.command === command);
  const options = step?.uses.map(({ option }) => option) ?? [];
  const tokenizer =
    step && options.some(isAdded)
      ? proxyFor(step, step.reach, ({ option, value }) =>
          (isAdded(option) ? run.program : command).emit(`option:${option.name()}`, value),
        )
      : command;
  const work = (): Tokens => original.call(tokenizer, words);

  const showsVersion = options.some(
    (next) => next.long === '--version' && isVersion(next, command),
  );
  return command === run.program && showsVersion ? withStandardVersion(run, work) : work();
}

/** commander prints the version itself, in the midst of tokenizing. One in words stays as it is. */
function withStandardVersion({ program, tool }: Run, work: () => Tokens): Tokens {
  const [, number] = /^v?(\d.*)/s.exec(tool.version() ?? '') ?? [];
  if (!number) return work();
  const output = program.configureOutput();
  const write = output.writeOut.bind(output);
  const writeOut = (text: string): void =>
    write(text === `${program._version}\n` ? `${tool.name} v${number}\n` : text);
  return patched(output, { writeOut }, work);
}
