// The text of a mistake that commander has found, in the form of every tool's.

import { outputModesOf } from '../../evaluate/output-modes.js';
import { safeMessage } from '../../evaluate/safe-messages.js';
import { UsageError } from '../../messages/errors.js';
import { nearest } from '../../messages/suggest.js';
import { fieldsOf } from '../../model/model.js';
import { allCommands } from '../../model/tree.js';
import { unknownCommand } from '../../parse/mistakes.js';
import { mistakeText } from '../../process/error-text.js';
import { missingCommandText, pointerToHelp } from '../../process/exit.js';
import { state } from '../../process/state.js';
import { safeText } from '../../process/safe-text.js';
import { helpCommandOf, runsItself } from '../internals/inspect.js';
import type { CommanderCommand } from '../internals/types.js';
import { typedFlagsOf } from '../model/fields.js';
import type { Run } from '../run.js';
import { nativeWording } from './native-wording.js';
import { looksNative } from './style.js';

/** Without the last line end, which commander adds. */
export function wordingOf(
  message: string,
  code: string,
  command: CommanderCommand,
  run: Run,
): string {
  const { tool, commands, found, line } = run;
  const cause = message.replace(/^error: /, '');
  const { json, noColor } = outputModesOf({ ...line, mistake: new UsageError(cause) });
  Object.assign(state(), json && { json }, noColor && { noColor });

  if (looksNative(run) || state().json) {
    const pointer = pointerToHelp(tool, line.command);
    return mistakeText(safe(nativeWording(cause, code, run), run), pointer).trimEnd();
  }
  const pointer = pointerToHelp(tool, (commands.get(command) ?? found.last).model);
  const text = withoutSecrets(withAddedSuggested(cause, command, run), run);
  return `${tool.name}: ${safeText('stderr', text)}\n${pointer}`.trimEnd();
}

/** What a native tool prints where commander answers a missing command with the whole help. */
export function unnamedCommandText(command: CommanderCommand, run: Run): string | undefined {
  const { tool, found, context } = run;
  if (command !== found.last.command || !looksNative(run)) return undefined;
  const { model } = found.last;
  const pointer = pointerToHelp(tool, model);
  const [first, name] = found.operands;
  if (name !== undefined && first === helpCommandOf(command)) {
    return mistakeText(safe(unknownCommand(model, name).message, run), pointer);
  }
  return runsItself(command) ? undefined : missingCommandText(tool, model, context.env);
}

/** commander suggests only the options that it knows, so its guess has to stand against the added options. */
function withAddedSuggested(message: string, command: CommanderCommand, { commands }: Run): string {
  const [, mistake, flag, guess = ''] =
    /^(unknown option '(--.*)')(\n\(Did you.*)?$/.exec(message) ?? [];
  if (!flag || !command._showSuggestionAfterError) return message;
  const added = (commands.get(command)?.added() ?? [])
    .flatMap((option) => (option.details.hidden ? [] : typedFlagsOf(option)))
    .filter((next) => next.startsWith('--') && next !== flag);
  const names = [...(guess.match(/--[^\s,?]+/g) ?? []), ...added].map((next) => next.slice(2));
  const near = nearest(flag.slice(2), names).map((name) => `--${name}`);
  const list = `${near.length > 1 ? 'one of ' : ''}${near.join(', ')}`;
  return near.length > 0 ? `${mistake}\n(Did you mean ${list}?)` : String(mistake);
}

function withoutSecrets(message: string, run: Run): string {
  const secrets = allCommands(run.tool.root)
    .flatMap(fieldsOf)
    .filter(({ details }) => details.secret);
  if (secrets.length === 0) return message;
  // commander quotes the whole word, and the name in it may be a secret's, misspelt.
  let text = message.replace(/^(unknown option '[^=']*)=.*'/s, "$1'");
  for (const { details } of secrets) {
    text = text.replace(` Allowed choices are ${details.choices?.join(', ')}.`, '');
  }
  return safe(text, run);
}

function safe(message: string, { line, context }: Run): string {
  return safeMessage(message, { ...line, mistake: new UsageError(message) }, context);
}
