// Decides whether a command line that names no command is meant for the default one.

import { UsageError } from '../messages/errors.js';
import type { Command, Request } from '../model/model.js';
import { commandNamed, defaultCommand } from '../model/tree.js';
import { mistakes } from './load.js';
import { namesOf } from './names.js';
import { scan } from './scanner.js';
import { pendingOf, type Token } from './word.js';

/** Among a parent's own options, these speak of the parent. */
const OF_PARENT: readonly (Request | undefined)[] = ['help', 'man', 'usage', 'save-defaults'];

/** The default command, if the words are its to read. */
export function impliedCommand(parent: Command, words: readonly string[]): Command | undefined {
  const implied = defaultCommand(parent);
  if (!implied) return undefined;
  let last = implied;
  for (let next; (next = defaultCommand(last));) last = next;

  const { options, word, isEscaped } = lookAhead(last, words);
  if (word === undefined) {
    const fields = options.flatMap((token) =>
      'assignment' in token ? token.assignment.field : [],
    );
    const areParents = fields.every(({ spec }) => parent.options.some((own) => own.spec === spec));
    const asksOfParent = fields.some(({ details }) => OF_PARENT.includes(details.request));
    return areParents && asksOfParent ? undefined : implied;
  }
  if (last.arguments && isEscaped) return implied;
  if (word === 'help' || commandNamed(parent, word)) return undefined;
  if (last.arguments || implied.commands.size > 0) return implied;
  // After an unknown option, the word may be its value, and the option is what to speak of.
  if (options.some((token) => 'why' in token)) {
    return words.some((next) => commandNamed(parent, next)) ? undefined : implied;
  }
  throw mistakes().unknownCommand(parent, word);
}

/** The options up to the first word that is none, as the default command would read them. */
function lookAhead(
  { options: known, dialect }: Command,
  words: readonly string[],
): { options: Token[]; word?: string | undefined; isEscaped?: boolean } {
  const pending = pendingOf(words);
  const options: Token[] = [];
  try {
    for (const token of scan(pending, namesOf(known, dialect))) {
      if (token.kind === 'argument') return { options, word: token.word.text };
      if (token.kind === 'end-of-options') {
        return { options, word: pending.at(-1)?.text, isEscaped: true };
      }
      options.push(token);
    }
  } catch (error) {
    // The real reading meets the same mistake, and reports it.
    if (!(error instanceof UsageError)) throw error;
  }
  return { options };
}
