// Notices an option that commander took for another's value, as in `--tag $EMPTY --dry-run`.

import { UsageError } from '../../messages/errors.js';
import type { Assignment } from '../../parse/assignment.js';
import type { CommandLine } from '../../parse/command-line.js';
import { swallowsOption, whySwallowed } from '../../parse/swallowed.js';
import { flagsOf } from '../internals/inspect.js';
import { typedNamesOf } from '../model/fields.js';
import type { Use } from './tokenizer.js';

/** Adds a warning to the line, or under `strict_values` throws. */
export function checkValue(use: Use, assignment: Assignment, line: CommandLine): void {
  const { value } = use;
  if (!value || !isOwnWord(use, line.argv)) return;
  if (!swallowsOption(assignment, value, typedNamesOf(line.command))) return;
  const { strictValues } = line.command.dialect;
  const why = whySwallowed(assignment.field, value, strictValues);
  if (strictValues) throw new UsageError(why);
  (line.warnings ??= []).push(why);
}

/** commander does not say whether a value was attached, as in `--tag=--dry-run`. */
function isOwnWord({ option, value, formerName }: Use, words: readonly string[]): boolean {
  const flags = formerName ? [formerName] : flagsOf(option);
  const endsInFlag = (word: string): boolean =>
    flags.includes(word) || (/^-\w+$/.test(word) && flags.includes(`-${word.at(-1)}`));
  return words.some((word, at) => words[at + 1] === value && endsInFlag(word));
}
