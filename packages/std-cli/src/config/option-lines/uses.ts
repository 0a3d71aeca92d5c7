// Finds where a part of a file uses each option, word by word and letter by letter.

import { takesValue, type Field } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { findLetter, findWhole, type Names } from '../../parse/names.js';
import { leadingNumber } from '../../parse/numbers.js';
import { scan } from '../../parse/scanner.js';
import { watchingValues } from './expand.js';
import { skipsValues } from './ignored-options.js';
import { refuse } from './mistakes.js';
import type { Cursor, LineWord } from './syntax.js';

/** A word of one option, or that option's share of a bundle. */
export interface Span extends Pick<LineWord, 'line' | 'start' | 'end'> {
  readonly spec: string;
  readonly word: LineWord;
}

/** One use of an option in a file: its flag, its values, and what those assign. */
export interface Use {
  readonly spec: string;
  readonly spans: [Span, ...Span[]];
  readonly assignments: Assignment[];
}

/** Each word belongs to the option for which the reader took it. */
export function usesIn(cursor: Cursor): Use[] {
  const { words, names, lines } = cursor;
  const { pending, isValueOf } = watchingValues(words);
  let taken = 0;
  const takeWords = (): LineWord[] => words.slice(taken, (taken = words.length - pending.length));

  const uses: Use[] = [];
  const latest = new Map<string, Use>();
  const addValue = (word: LineWord, { spec }: Field): unknown =>
    latest.get(spec)?.spans.push(spanOf(word, spec));
  const addFlag = (word: LineWord, { spec }: Field): void => {
    const shares = sharesOf(word, lines[word.line]?.slice(word.start, word.end) ?? '', names);
    for (const span of shares.length > 1 ? shares : [spanOf(word, spec)]) {
      const use: Use = { spec: span.spec, spans: [span], assignments: [] };
      uses.push(use);
      latest.set(span.spec, use);
    }
  };

  let last: Assignment | undefined;
  for (const token of scan(pending, names)) {
    if (token.kind === 'assignment') {
      last = token.assignment;
      const { field } = last;
      for (const word of takeWords()) {
        if (isValueOf(word, field)) addValue(word, field);
        else addFlag(word, field);
      }
      latest.get(field.spec)?.assignments.push(last);
    } else if (token.kind === 'unknown' && names.dialect.passThrough) {
      takeWords();
    } else if (last && skipsValues(token, last, { ...cursor, pending })) {
      for (const word of takeWords()) addValue(word, last.field);
    } else {
      // What the reader skips in a suite's file is a newer tool's, and not ours to edit.
      refuse(token, undefined, { ...cursor, pending });
      takeWords();
      last = undefined;
    }
  }
  return uses;
}

function spanOf(word: LineWord, spec: string): Span {
  return { word, spec, line: word.line, start: word.start, end: word.end };
}

/** The letters of a bundle such as `-vw3n`, each with the value that is attached to it. */
function sharesOf(word: LineWord, written: string, names: Names): Span[] {
  const { singleDash } = names.dialect;
  const isName =
    singleDash === 'name-or-bundle' && findWhole(names, word.text.slice(1).replace(/=.*/s, ''));
  if (!singleDash.endsWith('bundle') || isName || written[0] !== '-') return [];
  const shares: Span[] = [];
  for (let at = 1; at < written.length;) {
    const option = findLetter(names, written.charAt(at))?.option;
    if (!option) return [];
    const rest = written.slice(at + 1);
    const isNumber = option.type !== 'string' && option.shape !== 'map' && /^[-+.\w]*$/.test(rest);
    const value = !takesValue(option) ? '' : isNumber ? (leadingNumber(option, rest) ?? '') : rest;
    const start = word.start + at;
    at += 1 + value.length;
    shares.push({ word, spec: option.spec, line: word.line, start, end: word.start + at });
  }
  return shares;
}
