// Gives the mistakes that commander finds the form and the status of every tool's.

import { withSafeMessages } from '../../evaluate/safe-messages.js';
import { UsageError } from '../../messages/errors.js';
import { nearest } from '../../messages/suggest.js';
import { fieldsOf } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import { pointerToHelp } from '../../process/exit.js';
import { shown } from '../../process/streams.js';
import type { CommanderCommand } from '../internals/types.js';
import type { Run } from '../run.js';

/** Any other error is one that the author raised, and keeps its wording and status. */
const MISTAKE =
  /^commander\.(?:invalid(?:Option)?Argument|invalidConfig|missing(?:Argument|MandatoryOptionValue)|optionMissingArgument|unknown(?:Option|Command)|excessArguments|conflictingOption)$/;

export function rewordMistakes(command: CommanderCommand, run: () => Run): void {
  const reworded = (message: string): string => wordingOf(message, command, run());
  const error = command.error?.bind(command);
  const display = command._displayError?.bind(command);
  if (error) {
    command.error = (message, options) =>
      MISTAKE.test(options?.code ?? '')
        ? error(reworded(message), { ...options, exitCode: 2 })
        : error(message, options);
  } else if (display) {
    command._displayError = (status, code, message) =>
      MISTAKE.test(code) ? display(2, code, reworded(message)) : display(status, code, message);
  }

  // commander answers a missing command with the help, and status 1.
  const exit = command._exit.bind(command);
  command._exit = (status, code, message) =>
    exit(
      code === 'commander.help' && status === 1 && !process.exitCode ? 2 : status,
      code,
      message,
    );
}

/** Through commander, so that `configureOutput` and `exitOverride` hold. */
export function reportMistake(command: CommanderCommand, { message }: UsageError): void {
  const code = 'commander.invalidConfig';
  if (command.error) command.error(message, { code });
  else command._displayError?.(2, code, message);
}

function wordingOf(message: string, command: CommanderCommand, run: Run): string {
  const { tool, commands, found } = run;
  const pointer = pointerToHelp(tool, (commands.get(command) ?? found.last).model);
  const text = withAddedSuggested(message.replace(/^error: /, ''), command, run);
  const cause = shown('stderr', withoutSecrets(text, run));
  return `${tool.name}: ${cause}\n${pointer}`.trimEnd();
}

/** commander suggests only the options that it knows, so its guess has to stand against the added options. */
function withAddedSuggested(message: string, command: CommanderCommand, { commands }: Run): string {
  const [, mistake, flag, guess = ''] =
    /^(unknown option '(--.*)')(\n\(Did you.*)?$/.exec(message) ?? [];
  if (!flag || !command._showSuggestionAfterError) return message;
  const added = (commands.get(command)?.added ?? []).flatMap(({ flags = [], details }) =>
    details.hidden ? [] : flags.filter((next) => next.startsWith('--') && next !== flag),
  );
  const names = [...(guess.match(/--[^\s,?]+/g) ?? []), ...added].map((next) => next.slice(2));
  const near = nearest(flag.slice(2), names).map((name) => `--${name}`);
  const list = `${near.length > 1 ? 'one of ' : ''}${near.join(', ')}`;
  return near.length > 0 ? `${mistake}\n(Did you mean ${list}?)` : String(mistake);
}

function withoutSecrets(message: string, { tool, line, context }: Run): string {
  const fields = allCommands(tool.root).flatMap(fieldsOf);
  if (!fields.some(({ details }) => details.secret)) return message;
  // commander quotes the whole word, and the name in it may be a secret's, misspelt.
  const mistake = new UsageError(message.replace(/^(unknown option '[^=']*)=.*'/s, "$1'"));
  try {
    return withSafeMessages({ ...line, mistake }, context, () => {
      throw mistake;
    });
  } catch (error) {
    return (error as Error).message;
  }
}
