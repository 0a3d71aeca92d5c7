// Writes an option's value as option lines, and finds where a part of a file gives it already.

import { flagOf, takesValue, valuesNeeded, type Option } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { findLetter, findWhole, type Names } from '../../parse/names.js';
import { leadingNumber } from '../../parse/numbers.js';
import { scan } from '../../parse/scanner.js';
import type { Word } from '../../parse/word.js';
import type { OptionChange, SavedEntry } from '../context.js';
import { spell } from './quote.js';
import type { Cursor, LineWord } from './syntax.js';

/** A word of one option, or that option's share of a bundle. */
export interface Span extends Pick<LineWord, 'line' | 'start' | 'end'> {
  readonly spec: string;
  readonly word: LineWord;
}

/** A line for each use of the option. `mask` stands for each value. */
export function usesOf(change: OptionChange, mask?: string): string[] {
  const { option } = change;
  // Another option may have taken the name that its label has.
  const name = option.names.includes(option.name) ? option.name : String(option.names[0]);
  const flag = flagOf(name);
  if (change.action !== 'set') return change.action === 'negate' ? [`--no-${name}`] : [];
  if (!takesValue(option)) return [Array(Number(change.entries[0]?.value)).fill(flag).join(' ')];

  return groupsOf(change.entries.map(textOf), option).map((texts) => {
    const values = texts.map((text) => mask ?? spell(text)).join(' ');
    const isAttached = valuesNeeded(option) === 0 || (texts.length === 1 && /^-/.test(values));
    return isAttached ? `--${name}=${values}` : `${flag} ${values}`;
  });
}

function textOf({ key, value }: SavedEntry): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return key === undefined ? text : `${key}=${text}`;
}

/** For `{2,3}`: uses of two or three, in which no third value would be taken for an option. */
function groupsOf(texts: readonly string[], { fewest, most, type, shape }: Option): string[][] {
  const least = Math.max(fewest, 1);
  const mayFollow = (text = ''): boolean =>
    (type !== 'string' && shape !== 'map') || !/^[-+]./s.test(text);
  /** For each number of values that whole uses can give, where the last of those uses starts. */
  const starts = new Map([[0, 0]]);
  for (const start of starts.keys()) {
    for (let end = start + least; end <= texts.length; end++) {
      if (!starts.has(end)) starts.set(end, start);
      if (end - start >= Math.min(most, 2 * least - 1) || !mayFollow(texts[end])) break;
    }
  }
  const groups: string[][] = [];
  for (let end = texts.length; end > 0; end = starts.get(end) ?? 0) {
    groups.push(texts.slice(starts.get(end) ?? 0, end));
  }
  return groups.reverse();
}

/** Each word belongs to the option for which the scanner took it. */
export function spansOf({ words, names, lines }: Cursor): Span[] {
  const values = new Map<Word, Assignment['field'] | undefined>();
  const pending = words.toReversed().map((word): Word => ({
    text: word.text,
    origin: word.origin,
    expand(length, field) {
      values.set(word, length === word.text.length ? field : undefined);
      return word.expand?.(length, field) ?? word.text.slice(word.text.length - length);
    },
  }));

  const spans: Span[] = [];
  let taken = 0;
  for (const token of scan(pending, names)) {
    const fresh = words.slice(taken, words.length - pending.length);
    taken += fresh.length;
    if (token.kind !== 'assignment') continue;
    const { field } = token.assignment;
    for (const word of fresh) {
      const written = lines[word.line]?.slice(word.start, word.end) ?? '';
      const shares = values.get(word) === field ? [] : sharesOf(word, written, names);
      const { line, start, end } = word;
      spans.push(...(shares.length > 1 ? shares : [{ word, spec: field.spec, line, start, end }]));
    }
  }
  return spans;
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
