// Reads a command line that is still being typed. A mistake costs only its own word, since what
// follows it, such as `--env staging`, still decides what there is to offer.

import { UsageError } from '../messages/errors.js';
import { COMMAND_LINE } from '../messages/wording.js';
import type { Command, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import type { Assignment } from '../parse/assignment.js';
import { namesOf } from '../parse/names.js';
import { scan } from '../parse/scanner.js';
import { assignItems } from '../parse/text-value.js';
import { pendingOf } from '../parse/word.js';

export interface Unfinished {
  readonly assignments: Assignment[];
  readonly rest: string[];
}

/** The shell has found the command already, so its options serve for the whole line. */
export function readUnfinished(
  { root }: Tool,
  command: Command,
  words: readonly string[],
): Unfinished {
  const line: Unfinished = { assignments: [], rest: [] };
  const { options, dialect, arguments: named = [] } = command;
  const names = namesOf(options, dialect);
  const pending = pendingOf(words);
  let ahead = lineageOf(root, command).slice(1);
  let count = 0;
  let hasEnded = false;

  const place = (text: string): void => {
    const step = ahead.findIndex(({ path, aliases = [] }) =>
      [path.at(-1), ...aliases].includes(text),
    );
    ahead = step < 0 ? [] : ahead.slice(step + 1);
    if (step >= 0) return;
    hasEnded ||= !dialect.permute;
    const field = named[count] ?? (named.at(-1)?.shape === 'list' ? named.at(-1) : undefined);
    if (!field) return void line.rest.push(text);
    if (field === named[count++]) {
      line.assignments.push({ action: 'reset', field, origin: COMMAND_LINE });
    }
    line.assignments.push(...assignItems(field, text, COMMAND_LINE));
  };
  const readOn = (): void => {
    if (hasEnded) return place(pending.pop()?.text ?? '');
    for (const token of scan(pending, names)) {
      if (token.kind === 'assignment') line.assignments.push(token.assignment);
      else if (token.kind === 'argument') place(token.word.text);
      else if (token.kind === 'end-of-options') hasEnded = true;
      else if (dialect.passThrough) line.rest.push(token.word.text);
      // A value that its option refused is put back, but is no argument.
      else if (token.kind === 'misused' && pending.at(-1)?.text.startsWith('-') === false) {
        if (!token.word.text.includes('=')) pending.pop();
      }
      if (hasEnded) return;
    }
  };

  while (pending.length > 0) {
    try {
      readOn();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return line;
}
