// Reads the words of one command: its options, and then its arguments or the next command's name.

import type { UsageError } from '../messages/errors.js';
import { COMMAND_LINE } from '../messages/wording.js';
import type { Command } from '../model/model.js';
import { commandNamed } from '../model/tree.js';
import type { Assignment } from './assignment.js';
import { impliedCommand } from './default-command.js';
import { mistakes } from './load.js';
import { namesOf } from './names.js';
import { scan } from './scanner.js';
import { checkSwallowed } from './swallowed.js';
import { assignItems } from './text-value.js';
import { pendingOf } from './word.js';

export interface CommandLine {
  readonly argv: readonly string[];
  /** The deepest command that was named. */
  command: Command;
  /** Options in the order typed, then named arguments. */
  readonly assignments: Assignment[];
  /** The result's `_`. */
  readonly rest: string[];
  /** The words after the `--` that ended the options. */
  escaped: readonly string[];
  /** What was read by the rules, but is probably not what the user meant. */
  warnings?: string[];
  /** What ended the reading early. It is held back, so that `--help` can still be answered. */
  mistake?: UsageError;
}

/** The next command, and the words that are left for it. */
export interface Descent {
  readonly command: Command;
  readonly words: readonly string[];
}

export function readWords(
  command: Command,
  words: readonly string[],
  line: CommandLine,
): Descent | undefined {
  const { dialect, commands } = command;
  line.command = command;
  const implied = commands.size > 0 && impliedCommand(command, words);
  if (implied) return { command: implied, words };

  const pending = pendingOf(words);
  const unread = (): string[] => pending.map(({ text }) => text).reverse();
  const place = placer(command, line);

  const names = namesOf(command.options, dialect);
  for (const token of scan(pending, names)) {
    if (token.kind === 'assignment') {
      const word = words[words.length - pending.length - 1] ?? '';
      checkSwallowed(token.assignment, word, names, line);
      line.assignments.push(token.assignment);
    } else if (token.kind === 'end-of-options') {
      line.escaped = unread();
      const name = line.escaped[0];
      if (commands.size > 0 && name !== undefined) {
        return descend(command, name, line.escaped.with(0, '--'));
      }
      if (dialect.passThrough) line.rest.push('--');
      break;
    } else if ('why' in token) {
      if (!dialect.passThrough) throw mistakes().refusal(token, command, words);
      line.rest.push(token.word.text);
      if (!dialect.permute && commands.size === 0) break;
    } else if (commands.size === 0) {
      place(token.word.text);
      if (!dialect.permute) break;
    } else if (token.word.text === 'help' && !commandNamed(command, 'help')) {
      askForHelp(line);
    } else {
      return descend(command, token.word.text, unread());
    }
  }
  unread().forEach(place);
  return undefined;
}

export function askForHelp({ command, assignments }: CommandLine): void {
  const field = command.options.find(({ details }) => details.request === 'help');
  if (field) assignments.push({ action: 'set', value: true, field, origin: COMMAND_LINE });
}

function descend(parent: Command, name: string, words: readonly string[]): Descent {
  const command = commandNamed(parent, name);
  if (!command) throw mistakes().unknownCommand(parent, name);
  return { command, words };
}

/** A word goes to a named argument while there is room, and otherwise to `_`. */
function placer(command: Command, { assignments, rest }: CommandLine): (text: string) => void {
  const named = command.arguments;
  let count = 0;
  return (text) => {
    const field = named?.[count] ?? (named?.at(-1)?.shape === 'list' ? named.at(-1) : undefined);
    if (field) {
      // Typed arguments replace those of a variable; unlike options, they do not add up.
      if (field === named?.[count++]) {
        assignments.push({ action: 'reset', field, origin: COMMAND_LINE });
      }
      for (const item of assignItems(field, text, COMMAND_LINE)) assignments.push(item);
    } else if (!named || command.dialect.passThrough) {
      rest.push(text);
    } else {
      throw mistakes().unexpectedArgument(command, text, assignments.at(-1));
    }
  };
}
