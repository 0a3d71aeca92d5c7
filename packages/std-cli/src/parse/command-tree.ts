// Walks a tool's tree of commands on commander. Loaded only for a tool that has commands.

import { Command as Commander, type ParseOptionsResult } from 'commander';
import type { Command } from '../model/model.js';
import type { Descent } from './command-words.js';

/** Reads one command's own words, and says which command comes next, if any. */
type Read = (command: Command, words: readonly string[]) => Descent | undefined;

export function walk(root: Command, argv: readonly string[], read: Read): void {
  new Step(root, read).parse(argv, { from: 'user' });
}

/** commander's tokenizer is not Getopt::Long's, so `read` stands in for it. */
class Step extends Commander {
  readonly #model: Command;
  readonly #read: Read;

  constructor(model: Command, read: Read) {
    super(model.path.at(-1));
    this.#model = model;
    this.#read = read;
    this.helpOption(false).helpCommand(false);
  }

  override parseOptions(words: string[]): ParseOptionsResult {
    const next = this.#read(this.#model, words);
    if (!next) return { operands: [], unknown: [] };
    // Only the command that was named is ever built.
    const step = new Step(next.command, this.#read);
    this.addCommand(step);
    return { operands: [step.name()], unknown: [...next.words] };
  }
}
