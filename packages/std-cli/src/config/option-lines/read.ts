// Reads a file of option lines: words as on the command line, with `[headings]` between them.

import { userMistake } from '../../messages/wording.js';
import type { Command } from '../../model/model.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { namesOf, type Names } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import type { Context, FileLayers, Scope } from '../context.js';
import type { ConfigFile } from '../files/read.js';
import { unusual } from './load.js';
import { outlineOf } from './parts.js';
import type { Cursor, LineFile, LineWord, Part } from './syntax.js';
import { wordsOf } from './words.js';

export type LineAssignment = Assignment & {
  /** Whether the file names a variable, and does not hold the value itself. */
  readonly isIndirect?: boolean | undefined;
  /** The value before that variable was expanded. */
  readonly written?: string | undefined;
};

/** A value that may deserve a warning. Most values are spared the checks for that. */
const UNUSUAL = /^[-[=]|\\$|%\w+%/;

/** The parts of other commands and other profiles are not read. */
export function readOptionLines(file: ConfigFile, scope: Scope, context: Context): FileLayers {
  const lineFile = { name: file.name, lines: file.text.split('\n'), scope, context };
  const layersOf = (found: readonly Part[]): Layer[] =>
    scope.lineage.map((command) => layerOf(found, command, lineFile));

  if (!file.text.includes('[') || !/^[^\S\n]*\[/m.test(file.text)) {
    const whole = { command: scope.lineage[0] as Command, start: 0, end: lineFile.lines.length };
    return { layers: layersOf([whole]), profiles: new Map() };
  }
  const { profiles, partsOf } = outlineOf(lineFile);
  return {
    layers: layersOf(partsOf()),
    profiles: new Map(profiles.map((name) => [name, () => layersOf(partsOf(name))])),
  };
}

export function cursorAt(part: Part, lineFile: LineFile, names = namesIn(part, lineFile)): Cursor {
  const words = wordsOf(part, names, lineFile);
  return { ...lineFile, ...part, names, words, pending: words.toReversed(), warned: new Set() };
}

function namesIn({ command }: Part, { scope }: LineFile): Names {
  const options = command.options.flatMap((option) => {
    // A suite's file may have had this for one tool's own option, before it became a standard one.
    if (option.details.request === 'no-color' && scope.isShared) return [];
    return scope.ignores(option) ? unusual().takingAnyValue(option) : option;
  });
  return namesOf(options, command.dialect);
}

function layerOf(parts: readonly Part[], command: Command, lineFile: LineFile): Layer {
  const assignments: Assignment[] = [];
  const passed: string[] = [];
  let names: Names | undefined;
  for (const part of parts.filter((next) => next.command === command)) {
    names ??= namesIn(part, lineFile);
    const cursor = cursorAt(part, lineFile, names);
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
        if (word) unusual().warnOfPassedWord(word, cursor);
      } else {
        unusual().refuse(token, last, cursor);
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
  if (field.details.rc === false) return unusual().asDeclared(assignment, cursor);
  if (assignment.action !== 'set' || !word) return assignment;
  const isUnusual = typeof assignment.value === 'string' && UNUSUAL.test(assignment.value);
  if (isUnusual || word.ifGrouped || word.expansion?.kept) {
    unusual().warnOfValue(assignment, word, cursor);
  }
  if (word.expansion?.field !== field) return assignment;
  const { fault, isIndirect, written } = word.expansion;
  return { ...assignment, fault, isIndirect, written: isIndirect ? written : undefined };
}
