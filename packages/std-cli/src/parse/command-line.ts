// Reads the command line. commander walks the tree of commands and deals out the arguments;
// the scanner stands in for its tokenizer.

import { Command as Commander, type ParseOptionsResult } from 'commander';
import { UsageError } from '../messages/errors.js';
import { didYouMean } from '../messages/suggest.js';
import { COMMAND_LINE, either, quote } from '../messages/wording.js';
import type { Dialect } from '../model/dialect.js';
import { flagOf, type Command, type Option, type Tool } from '../model/model.js';
import type { Assignment } from './assignment.js';
import { namesOf } from './names.js';
import { scan } from './scanner.js';
import { assignText } from './text-value.js';
import type { Word } from './word.js';

export interface CommandLine {
  /** The deepest command that was named. */
  command: Command;
  /** Options in the order typed, then named arguments. */
  readonly assignments: Assignment[];
  /** The result's `_`. */
  readonly rest: string[];
  /** What ended the reading early. It is held back, so that `--help` can still be answered. */
  mistake?: UsageError;
}

export function readCommandLine(tool: Tool, argv: readonly string[]): CommandLine {
  const line: CommandLine = { command: tool.root, assignments: [], rest: [] };
  try {
    new Reader(tool.root, tool.dialect, line).parse(argv, { from: 'user' });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // Only a word of its own counts now: the `h` of a mistyped `-width` is no call for help.
    const help = helpOption(line.command);
    const words = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
    if (help?.names.some((name) => words.includes(flagOf(name)))) askForHelp(line);
    else line.mistake = error;
  }
  return line;
}

export function missingCommand(command: Command): UsageError {
  return new UsageError(`missing command: expected ${either([...command.commands.keys()])}`);
}

function helpOption(command: Command): Option | undefined {
  return command.options.find(({ details }) => details.request === 'help');
}

function askForHelp({ command, assignments }: CommandLine): void {
  const field = helpOption(command);
  if (field) assignments.push({ action: 'set', value: true, field, origin: COMMAND_LINE });
}

class Reader extends Commander {
  readonly #model: Command;
  readonly #dialect: Dialect;
  readonly #line: CommandLine;

  constructor(model: Command, dialect: Dialect, line: CommandLine) {
    super(model.path.at(-1));
    this.#model = model;
    this.#dialect = dialect;
    this.#line = line;

    this.helpOption(false).helpCommand(false);
    for (const child of model.commands.values()) this.addCommand(new Reader(child, dialect, line));
    // All are optional here, since a variable may yet supply one that the command line lacks.
    for (const { name, shape } of model.arguments ?? []) {
      this.argument(shape === 'list' ? `[${name}...]` : `[${name}]`);
    }
    this.action(() => this.#assignArguments());
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const [model, dialect, line] = [this.#model, this.#dialect, this.#line];
    const pending = args.map((text): Word => ({ text, origin: COMMAND_LINE })).reverse();
    const unread = (): string[] => pending.map(({ text }) => text).reverse();
    const operands: string[] = [];
    line.command = model;

    for (const token of scan(pending, namesOf(model.options, dialect))) {
      if (token.kind === 'assignment') {
        line.assignments.push(token.assignment);
      } else if (token.kind === 'end-of-options') {
        if (model.commands.size > 0 && pending.length > 0) {
          const [name = '', ...others] = unread();
          return this.#descend(name, ['--', ...others]);
        }
        if (dialect.passThrough) line.rest.push('--');
        break;
      } else if ('why' in token) {
        if (!dialect.passThrough) throw new UsageError(token.why());
        line.rest.push(token.word.text);
        if (!dialect.permute && model.commands.size === 0) break;
      } else if (model.commands.size === 0) {
        this.#place(token.word.text, operands);
        if (!dialect.permute) break;
      } else if (token.word.text === 'help' && !model.commands.has('help')) {
        askForHelp(line);
      } else {
        return this.#descend(token.word.text, unread());
      }
    }
    for (const text of unread()) this.#place(text, operands);
    return { operands, unknown: [] };
  }

  #descend(name: string, words: string[]): ParseOptionsResult {
    const known = [...this.#model.commands.keys()];
    if (known.includes(name)) return { operands: [name], unknown: words };
    const hint = didYouMean(name, known) || `: expected ${either(known)}`;
    throw new UsageError(`unknown command ${quote(name)}${hint}`);
  }

  /** A word goes to a named argument while there is room, and otherwise to `_`. */
  #place(text: string, operands: string[]): void {
    const named = this.#model.arguments;
    if (named && (operands.length < named.length || named.at(-1)?.shape === 'list')) {
      operands.push(text);
    } else if (!named || this.#dialect.passThrough) {
      this.#line.rest.push(text);
    } else {
      const expected = named.map(({ spec }) => spec).join(' ') || 'none';
      const word = named.some(({ details }) => details.secret) ? '' : ` ${quote(text)}`;
      throw new UsageError(`unexpected argument${word}: expected ${expected}`);
    }
  }

  #assignArguments(): void {
    const { assignments } = this.#line;
    const dealt = this.processedArgs as (string | string[] | undefined)[];
    this.#model.arguments?.forEach((field, index) => {
      const texts = [dealt[index] ?? []].flat();
      // Typed arguments replace those of a variable; unlike options, they do not add up.
      if (texts.length > 0) assignments.push({ action: 'reset', field, origin: COMMAND_LINE });
      for (const text of texts) assignments.push(assignText(field, text, COMMAND_LINE));
    });
  }
}
