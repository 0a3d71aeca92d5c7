// Reads a file of option lines: words as on the command line, with `[headings]` between them.

import { userMistake } from '../../messages/wording.js';
import type { Command } from '../../model/model.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { namesOf, type Names } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import type { Scope, Context, FileLayers } from '../context.js';
import type { ConfigFile } from '../files/read.js';
import { refuse } from './mistakes.js';
import { outlineOf } from './parts.js';
import type { Cursor, LineFile, LineWord, Part } from './syntax.js';
import { warnOfValue } from './warnings.js';
import { wordsOf } from './words.js';

/** `isIndirect` says that the file names a variable, and does not hold the value itself. */
export type LineAssignment = Assignment & { readonly isIndirect?: boolean | undefined };

/** A value that may not be what its writer meant. */
const SUSPICIOUS = /^[-[=]|\\$|%\w+%/;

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

export function cursorAt(part: Part, names: Names, lineFile: LineFile): Cursor {
  const words = wordsOf(part, names, lineFile);
  return { ...lineFile, ...part, names, words, pending: words.toReversed() };
}

function layerOf(found: readonly Part[], command: Command, lineFile: LineFile): Layer {
  const assignments: Assignment[] = [];
  const passed: string[] = [];
  let names: Names | undefined;
  for (const part of found.filter((next) => next.command === command)) {
    names ??= namesOf(command.options, command.dialect);
    const cursor = cursorAt(part, names, lineFile);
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
        refuse(token, last, cursor);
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
    warnOfValue(assignment, cursor);
  }
  if (!expansion) return assignment;
  const { fault, isIndirect } = expansion;
  return { action: 'set', value, key: assignment.key, field, origin, fault, isIndirect };
}
