// Decides which single quotes in the middle of a word group, and which are text.
//
// They are text, as in `date('now')`, except directly after an option's letter (`-d','`) and where
// the line cannot be read otherwise (`tool:'-a 1'`). Only the scanner knows what can be read, so
// each reading is tried on it. Release 0.1 took them all as text, and 0.2 let every pair group.

import { unlessMistake } from '../../messages/errors.js';
import type { Names } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import { looksLikeOption, type Token } from '../../parse/word.js';
import { followsOptionLetter, innerQuotation } from './apostrophes.js';
import { watchingValues, withExpansion } from './expand.js';
import { splitLine } from './split-line.js';
import type { LineFile, LineWord, Part } from './syntax.js';

interface Surroundings {
  readonly file: LineFile;
  readonly part: Part;
  readonly names: Names;
  /** The words of the part's earlier lines. */
  readonly before: readonly LineWord[];
}

// These bounds keep the time linear in the size of the file.
const MOST_TRIALS = 8;
const NEARBY_WORDS = 8;
const FARTHEST_OPTION = 256;

export function splitWithInnerQuotes(line: number, around: Surroundings): LineWord[] {
  const { file, names } = around;
  const source = file.lines[line] ?? '';
  /** `textAt` holds the starts of the words whose inner quotes are text. */
  const split = (textAt: readonly number[]): LineWord[] | undefined =>
    unlessMistake(() =>
      splitLine(file, line, (start, at) =>
        textAt.includes(start) ? undefined : innerQuotation(source, start, at, names),
      ),
    );

  const grouped = split([]);
  if (!grouped) return splitLine(file, line);
  if (!grouped.some(hasInnerQuote)) return grouped;

  const mistakesIn = mistakeCounter(line, around);
  let best = { words: grouped, mistakes: mistakesIn(grouped) };
  const prefer = (words: LineWord[] | undefined): boolean => {
    const mistakes = words ? mistakesIn(words) : Infinity;
    if (!words || mistakes > best.mistakes) return false;
    best = { words, mistakes };
    return true;
  };

  prefer(unlessMistake(() => splitLine(file, line)));
  const textAt: number[] = [];
  for (let trial = 0, from = 0; trial < MOST_TRIALS; trial++) {
    const next = best.words.find((word) => word.start >= from && hasInnerQuote(word));
    if (!next) break;
    if (prefer(split([...textAt, next.start]))) textAt.push(next.start);
    from = next.start + 1;
  }

  const groupedAt = new Map(grouped.filter(hasInnerQuote).map((word) => [word.start, word]));
  return best.words.map((word) =>
    hasInnerQuote(word) ? word : { ...word, ifGrouped: groupedAt.get(word.start) },
  );
}

function hasInnerQuote({ innerQuote }: LineWord): boolean {
  return innerQuote !== undefined;
}

/** An option and its values may be on different lines, so a line is scanned with its neighbours. */
function mistakeCounter(
  line: number,
  around: Surroundings,
): (reading: readonly LineWord[]) => number {
  const { file, names } = around;
  const source = file.lines[line] ?? '';
  const [before, after] = [wordsBefore(around), wordsAfter(line, around)];
  /** Whether it has a quote after an option's letter that could group, and does not. */
  const couldGroup = (word: LineWord): boolean => {
    const at = word.start + source.slice(word.start, word.end).indexOf("'");
    return (
      word.line === line &&
      word.innerQuote !== at &&
      source[at] === "'" &&
      followsOptionLetter(source.slice(word.start, at), names) &&
      innerQuotation(source, word.start, at, names) !== undefined
    );
  };

  return (reading) => {
    const words = withExpansion([...before, ...reading, ...after], file.context);
    const { mistakes, values } = trialScan(words, names);
    // That counts for less than a mistake: `-d''` is text if `-d` would otherwise lack its value.
    return mistakes + (words.some((word) => !values.has(word) && couldGroup(word)) ? 0.5 : 0);
  };
}

/** The last option above the line, and the last few of its values. */
function wordsBefore({ before, names }: Surroundings): LineWord[] {
  const recent = before.slice(-FARTHEST_OPTION);
  const last = recent.findLastIndex(({ text }) => looksLikeOption(text, names.dialect));
  const [option, ...values] = last < 0 ? [] : recent.slice(last);
  return option ? [option, ...values.slice(-NEARBY_WORDS)] : [];
}

function wordsAfter(line: number, { file, part }: Surroundings): LineWord[] {
  let words: LineWord[] = [];
  for (let next = line + 1; next < part.end && words.length < NEARBY_WORDS; next++) {
    words = words.concat(unlessMistake(() => splitLine(file, next)) ?? []);
  }
  return words.slice(0, NEARBY_WORDS);
}

/** Counts the mistakes in these words, and finds those that are values as a whole. */
function trialScan(
  words: readonly LineWord[],
  names: Names,
): { mistakes: number; values: Set<LineWord> } {
  const { pending, isValueOf } = watchingValues(words);
  const values = new Set<LineWord>();
  let mistakes = 0;
  const scanOn = (): true => {
    for (const token of scan(pending, names)) {
      const word = words[words.length - pending.length - 1];
      if (isMistake(token, names) || word?.expansion?.fault) mistakes++;
      if (word && token.kind === 'assignment' && isValueOf(word, token.assignment.field)) {
        values.add(word);
      }
    }
    return true;
  };
  while (!unlessMistake(scanOn)) mistakes++;
  return { mistakes, values };
}

function isMistake(token: Token, { dialect }: Names): boolean {
  if (token.kind !== 'assignment') return token.kind !== 'unknown' || !dialect.passThrough;
  const { assignment } = token;
  const { request, choices, pattern } = assignment.field.details;
  if (request) return true;
  if (assignment.action !== 'set' || typeof assignment.value !== 'string') return false;
  const { value } = assignment;
  return choices?.includes(value) === false || (pattern !== undefined && value.search(pattern) < 0);
}
