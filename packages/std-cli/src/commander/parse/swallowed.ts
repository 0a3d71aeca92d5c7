// Notices an option that commander took for another's value, as in `--tag $EMPTY --dry-run`.

import type { Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { checkSwallowed } from '../../parse/swallowed.js';
import { flagsOf } from '../internals/inspect.js';
import { typedNamesOf } from '../model/fields.js';
import type { Use } from './tokenizer.js';

export function checkValue(use: Use, assignment: Assignment, line: CommandLine): void {
  const { value } = use;
  if (!value || !isOwnWord(use, line.argv)) return;
  checkSwallowed(assignment, value, typedNamesOf(line.command), line);
}

/** commander does not say whether a value was attached, as in `--tag=--dry-run`. */
function isOwnWord({ option, value, formerName }: Use, words: readonly string[]): boolean {
  const flags = formerName ? [formerName] : flagsOf(option);
  const endsInFlag = (word: string): boolean =>
    flags.includes(word) || (/^-\w+$/.test(word) && flags.includes(`-${word.at(-1)}`));
  return words.some((word, at) => words[at + 1] === value && endsInFlag(word));
}
