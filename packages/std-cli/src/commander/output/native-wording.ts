// Puts a mistake that commander has found into the words of a native tool.

import { UsageError } from '../../messages/errors.js';
import { COMMAND_LINE, quote } from '../../messages/wording.js';
import type { Field } from '../../model/model.js';
import { unexpectedArgument, unknownCommand } from '../../parse/mistakes.js';
import { scan } from '../../parse/scanner.js';
import { pendingOf } from '../../parse/word.js';
import { checkLimits } from '../../values/constraints.js';
import { rejected } from '../../values/rejections.js';
import { missing } from '../../values/result.js';
import { passesOn, runsItself } from '../internals/inspect.js';
import { fieldFor, typedNamesOf } from '../model/fields.js';
import type { Run } from '../run.js';

// commander's messages, which are the same from version 7 to 15. One about a file starts with its line.
const INVALID_OPTION =
  /^(?:(?<origin>.*?): )?option '(?<flags>.*?)' (?:argument|value) '(?<value>.*?)'(?: from env '(?<variable>.*?)')? is invalid\. ?(?<reason>.*)/s;
const INVALID_ARGUMENT =
  /^command-argument value '(?<value>.*)' is invalid for argument '(?<name>.*?)'\. ?(?<reason>.*)/s;
const MENTION = /(?:option|argument|environment variable) '(.*?)'(?= |$)/g;

/** Gives the message as it is where a native tool has no such mistake. */
export function nativeWording(message: string, code: string, run: Run): string {
  const [first, second] = [...message.matchAll(MENTION)].map(([, name]) => fieldNamed(name, run));
  const unknown = unknownWord(run);
  // A misspelt name is the likelier cause of a missing value, so a native tool reports that first.
  if (unknown && code !== 'commander.optionMissingArgument') return unknown;

  switch (code.replace('commander.', '')) {
    case 'optionMissingArgument':
      return first
        ? `${first.label} needs a value`
        : (whyRefused(run.line.argv.at(-1), run) ?? message);
    case 'missingMandatoryOptionValue':
      return first ? missing({ field: first, entries: [], layer: -1 }, false).message : message;
    case 'missingArgument':
      return first ? missing({ field: first, entries: [], layer: -1 }, true).message : message;
    case 'conflictingOption':
      return first && second ? `${first.label} cannot be used with ${second.label}` : message;
    case 'excessArguments':
      return excessArgument(run) ?? message;
    default:
      return invalidValue(message, run) ?? message;
  }
}

/** commander names an option by all its flags or by its variable, and an argument by its name. */
function fieldNamed(name: string | undefined, { found }: Run): Field | undefined {
  for (const { command, model } of found.steps.toReversed()) {
    const option = command.options.find(({ flags, envVar }) => [flags, envVar].includes(name));
    const field = option
      ? fieldFor(model, option)
      : model.arguments?.find((next) => next.name === name);
    if (field) return field;
  }
  return undefined;
}

function unknownWord(run: Run): string | undefined {
  const { last, operands, unknown } = run.found;
  const [operand] = operands;
  if (operand !== undefined && !runsItself(last.command)) {
    return unknownCommand(last.model, operand).message;
  }
  const [flag] = unknown;
  if (flag === undefined || passesOn(last.command)) return undefined;
  // Of `-verbose`, commander has taken the `v`.
  const { argv } = run.line;
  const word = argv.includes(flag)
    ? flag
    : argv.find((next) => /^-[^-]/.test(next) && next.endsWith(flag.slice(1)));
  return whyRefused(word, run) ?? `unknown option ${quote(flag.replace(/=.*/s, ''))}`;
}

function whyRefused(word: string | undefined, { line }: Run): string | undefined {
  try {
    const [refusal] = [...scan(pendingOf([word ?? '']), typedNamesOf(line.command))].filter(
      (token) => 'why' in token,
    );
    return refusal?.why();
  } catch (error) {
    return messageOf(error);
  }
}

function excessArgument({ found, line }: Run): string | undefined {
  const { model } = found.last;
  const word = found.operands[model.arguments?.length ?? 0];
  if (word === undefined) return undefined;
  const mistake =
    model.commands.size > 0 && !model.arguments
      ? unknownCommand(model, word)
      : unexpectedArgument(
          model,
          word,
          line.assignments.findLast(({ field }) => field.details.secret),
        );
  return mistake.message;
}

function invalidValue(message: string, run: Run): string | undefined {
  const parts = (INVALID_OPTION.exec(message) ?? INVALID_ARGUMENT.exec(message))?.groups ?? {};
  const { flags, name, variable, value = '', reason = '' } = parts;
  const field = (flags ?? name) && fieldNamed(flags ?? name, run);
  if (!field) return undefined;
  const origin = parts['origin'] ?? (variable ? `$${variable}` : COMMAND_LINE);
  const setting = {
    field: { ...field, shape: 'single' as const },
    entries: [{ value, origin }],
    layer: 0,
  };
  try {
    checkLimits(setting, run.context.cwd);
  } catch (error) {
    return messageOf(error);
  }
  return rejected(setting, reason).message;
}

function messageOf(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  throw error;
}
