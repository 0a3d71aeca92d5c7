// Reads a file of option lines: words as on the command line, with `[headings]` between them.

import { userMistake } from '../../messages/wording.js';
import type { Command } from '../../model/model.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { namesOf, type Names } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import type { Audience, Context, Reading } from '../context.js';
import type { ConfigFile } from '../files/read.js';
import { parts, rarities } from './load.js';
import { wordsOf, type LineWord } from './words.js';

export interface Sheet {
  readonly name: string;
  readonly lines: readonly string[];
  readonly audience: Audience;
  readonly context: Context;
}

/** The lines from `start` up to `end`, which stand below one heading or above the first. */
export interface Part {
  readonly command: Command;
  readonly profile?: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** A part in the midst of being read. */
export interface Cursor extends Sheet, Part {
  readonly names: Names;
  readonly words: readonly LineWord[];
  /** The words that are still to be read, last to first. */
  readonly pending: LineWord[];
}

/** `isIndirect` says that the file names a variable, and does not hold the value itself. */
export type LineAssignment = Assignment & { readonly isIndirect?: boolean | undefined };

/** A value that may not be what its writer meant. */
const SUSPICIOUS = /^[-[=]|\\$|%\w+%/;

/** The parts of other commands and other profiles are not read. */
export function readOptionLines(file: ConfigFile, audience: Audience, context: Context): Reading {
  const sheet = { name: file.name, lines: file.text.split('\n'), audience, context };
  const layersOf = (found: readonly Part[]): Layer[] =>
    audience.lineage.map((command) => layerOf(found, command, sheet));

  if (!file.text.includes('[') || !/^[^\S\n]*\[/m.test(file.text)) {
    const whole = { command: audience.lineage[0] as Command, start: 0, end: sheet.lines.length };
    return { layers: layersOf([whole]), profiles: new Map() };
  }
  const { profiles, partsOf } = parts().outlineOf(sheet);
  return {
    layers: layersOf(partsOf()),
    profiles: new Map(profiles.map((name) => [name, () => layersOf(partsOf(name))])),
  };
}

export function cursorAt(part: Part, names: Names, sheet: Sheet): Cursor {
  const words = wordsOf(part, names, sheet);
  return { ...sheet, ...part, names, words, pending: words.toReversed() };
}

function layerOf(found: readonly Part[], command: Command, sheet: Sheet): Layer {
  const assignments: Assignment[] = [];
  const passed: string[] = [];
  let names: Names | undefined;
  for (const part of found.filter((next) => next.command === command)) {
    names ??= namesOf(command.options, command.dialect);
    const cursor = cursorAt(part, names, sheet);
    const { words, pending } = cursor;
    let last: Assignment | undefined;
    for (const token of scan(pending, names)) {
      const word = words[words.length - pending.length - 1];
      if (token.kind === 'assignment') {
        last = completed(token.assignment, word, cursor);
        assignments.push(last);
      } else if (token.kind === 'unknown' && names.dialect.passThrough) {
        const { text, expand } = token.word;
        const start = text.indexOf('=') + 1;
        passed.push(expand ? text.slice(0, start) + expand(text.length - start) : text);
        if (word?.expansion?.fault) throw userMistake(word.origin, word.expansion.fault);
      } else {
        rarities().refuse(token, last, cursor);
        last = undefined;
      }
    }
  }
  return { assignments, passed };
}

/** With what its last word knows and the scanner does not. */
function completed(
  assignment: Assignment,
  word: LineWord | undefined,
  cursor: Cursor,
): LineAssignment {
  const { field, origin } = assignment;
  if (field.details.request) {
    throw userMistake(origin, `${field.label} is only for the command line`);
  }
  if (assignment.action !== 'set' || !word) return assignment;
  const expansion = word.expansion?.field === field ? word.expansion : undefined;
  const { value } = assignment;
  if (expansion?.kept || (typeof value === 'string' && SUSPICIOUS.test(value))) {
    rarities().warnOfSurprise(assignment, cursor);
  }
  if (!expansion) return assignment;
  const { fault, isIndirect } = expansion;
  return { action: 'set', value, key: assignment.key, field, origin, fault, isIndirect };
}
