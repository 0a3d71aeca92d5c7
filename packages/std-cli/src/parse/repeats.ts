// Takes the further values of a `{min,max}` spec, and tells which words could be such values.

import { userMistake } from '../messages/wording.js';
import type { Dialect } from '../model/dialect.js';
import type { Option } from '../model/model.js';
import type { Assignment } from './assignment.js';
import { isNumber } from './numbers.js';
import { assignItems, itemsOf } from './text-value.js';
import { looksLikeOption, type Token, type Word } from './word.js';

/** `first` is what the first value gave, which under `split` may be several items. */
export function* withRepeats(
  first: readonly Assignment[],
  option: Option,
  { origin }: Word,
  pending: Word[],
  dialect: Dialect,
): Generator<Token> {
  const { fewest, most, label } = option;
  let count = 0;
  for (let items = first; ;) {
    for (const assignment of items) yield { kind: 'assignment', assignment };
    if (most <= 1) return;
    count += items.length;
    const next = pending.at(-1);
    if (!next || count >= most || (count >= fewest && !fits(option, next, dialect))) break;
    pending.pop();
    items = assignItems(option, valueIn(option, next), next.origin);
  }
  if (count < fewest || count > most) {
    const needs = count < fewest ? `needs ${fewest}` : `takes ${most}`;
    throw userMistake(origin, `${label} ${needs} values, but got ${count}`);
  }
}

export function fits(option: Option, word: Word, dialect: Dialect): boolean {
  if (option.shape === 'map') {
    const [, value] = /^[^=]+=(.*)/s.exec(valueIn(option, word)) ?? [];
    if (value === undefined || looksLikeOption(word.text, dialect)) return false;
    return option.type === 'string' || isNumber(option, value);
  }
  if (option.type === 'string') return !looksLikeOption(word.text, dialect);
  return itemsOf(option, valueIn(option, word)).every((item) => isNumber(option, item));
}

export function valueIn(option: Option, word: Word, tail = word.text): string {
  return word.expand?.(tail.length, option) ?? tail;
}
