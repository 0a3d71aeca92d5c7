// Routes a command's help and mistakes through our wording, which is loaded only when one comes.

import { CliExit, PendingAnswer, UsageError } from '../../messages/errors.js';
import { isFailure } from '../../messages/script-error.js';
import { failureText } from '../../process/failure.js';
import { answerLater } from '../../process/late-answer.js';
import type { CommanderCommand, HelpEvent } from '../internals/types.js';
import type { Run } from '../run.js';
import { output } from './load.js';

/** Any other error is one that the author raised, and keeps its wording and status. */
const MISTAKE =
  /^commander\.(?:invalid(?:Option)?Argument|invalidConfig|missing(?:Argument|MandatoryOptionValue)|optionMissingArgument|unknown(?:Option|Command)|excessArguments|conflictingOption)$/;

export function redirectHelp(command: CommanderCommand, current: () => Run): void {
  const wraps = command.helpInformation;
  const helpInformation: typeof wraps = (context) =>
    output().helpText(command, current(), Boolean(context?.error), () =>
      wraps.call(command, context),
    );
  command.helpInformation = Object.assign(helpInformation, { wraps });
}

export function addHelpEnding(program: CommanderCommand, current: () => Run): void {
  program.on('afterAllHelp', ({ command, write, isForDocument }: HelpEvent) => {
    const text = !isForDocument && output().helpEnding(command, current());
    if (text) write(`\n${text.trim()}\n`);
  });
}

export function redirectMistakes(command: CommanderCommand, current: () => Run): void {
  const reworded = (message: string, code: string): string =>
    output().wordingOf(message, code, command, current());
  const error = command.error?.bind(command);
  const display = command._displayError?.bind(command);
  if (error) {
    command.error = (message, options) =>
      options?.code && MISTAKE.test(options.code)
        ? error(reworded(message, options.code), { ...options, exitCode: 2 })
        : error(message, options);
  } else if (display) {
    command._displayError = (status, code, message) =>
      MISTAKE.test(code)
        ? display(2, code, reworded(message, code))
        : display(status, code, message);
  }

  // commander answers a missing command with the help, and status 1.
  const exit = command._exit.bind(command);
  command._exit = (status, code, message) => {
    const isMissing = code === 'commander.help' && status === 1 && !process.exitCode;
    return exit(isMissing ? 2 : status, code, message);
  };
  const help = command.help.bind(command);
  command.help = (context) => {
    const text = context?.error && output().unnamedCommandText(command, current());
    if (!text) return help(context);
    command.configureOutput().writeErr(text);
    return exit(2, 'commander.help', '(outputHelp)');
  };
}

/** A step that ends the run does so through commander, so that `configureOutput` and `exitOverride` hold. */
export function endingAsCommander(command: CommanderCommand, run: Run, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (error instanceof UsageError || isFailure(error)) report(command, error);
    if (error instanceof PendingAnswer) answerLater(error, error.answer);
    if (error instanceof CliExit) output().finish(run, error.output);
    throw error;
  }
}

function report(command: CommanderCommand, error: Error): void {
  const [code, { message }] = ['commander.invalidConfig', error];
  if (isFailure(error)) {
    command.configureOutput().writeErr(failureText(message, error));
    command._exit(error.exitCode, code, message);
  } else if (command.error) command.error(message, { code });
  else command._displayError?.(2, code, message);
}
