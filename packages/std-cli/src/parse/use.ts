// Takes the values for one use of an option, from its own word and from those that follow.

import { userMistake, type Origin } from '../messages/wording.js';
import type { Dialect } from '../model/dialect.js';
import { takesValue, valuesNeeded, type Option } from '../model/model.js';
import { unexpected, whyUnexpected, type Change } from './assignment.js';
import type { Target } from './names.js';
import { describeNumber, isNumber, leadingNumber, toNumber } from './numbers.js';
import { assignItems, itemsOf } from './text-value.js';
import { looksLikeOption, type Token, type Word } from './word.js';

export interface Use {
  readonly target: Target;
  readonly word: Word;
  /** What follows the name in its own word: `3` in `--week=3` and in `-w3`. */
  readonly attached: string | undefined;
  /** Whether that may be more letters of a bundle. */
  readonly bundled: boolean;
}

/** Yields tokens, and returns the letters of a bundle that are still to be read. */
type Reading = Generator<Token, string>;

export function* useOption(use: Use, pending: Word[], dialect: Dialect): Reading {
  const { attached, bundled } = use;
  const { option, negated } = use.target;
  if (negated || !takesValue(option)) {
    if (attached !== undefined && !bundled) {
      return yield* refuse(use, `--${negated ? 'no-' : ''}${option.name} takes no value`);
    }
    yield token(use, negated ? { action: 'reset' } : bareChange(option));
    return attached ?? '';
  }

  const next = pending.at(-1);
  if (attached === undefined && !(next && offersValue(option, next, dialect))) {
    if (valuesNeeded(option) > 0) {
      return yield* refuse(use, `${option.label} needs a value`);
    }
    yield token(use, bareChange(option));
    return '';
  }
  if (attached === '' && option.shape === 'map') {
    return yield* refuse(use, `${option.label} needs a value`);
  }
  if (attached === '' && dialect.emptyIsZero) {
    yield token(use, { action: 'set', value: option.type === 'string' ? '' : 0 });
    return '';
  }
  return yield* takeValues(use, pending, dialect);
}

/** What an option means when it stands without a value. */
export function bareChange({ type, bare }: Option): Change {
  if (type === 'count' || bare === 'increment') return { action: 'add', value: 1 };
  return { action: 'set', value: type === 'flag' || (bare ?? (type === 'string' ? '' : 0)) };
}

/** A value that must be there is any word at all. One that may be left out has to fit. */
function offersValue(option: Option, next: Word, dialect: Dialect): boolean {
  return valuesNeeded(option) > 0 || fits(option, next, dialect);
}

function* takeValues(use: Use, pending: Word[], dialect: Dialect): Reading {
  const { attached, bundled } = use;
  const { option } = use.target;
  const source = attached === undefined ? (pending.pop() ?? use.word) : use.word;
  const { origin } = source;
  const whole = valueIn(option, source, attached);
  if (option.details.split !== undefined) {
    const count = yield* takeItems(option, whole, origin);
    yield* takeRepeats(use, count, pending, dialect);
    return '';
  }
  const [key, text] = splitPair(option, whole, source);

  if (option.type === 'string') {
    yield token(use, { action: 'set', value: text, key }, origin);
  } else {
    // Only typed letters can continue a bundle: a variable is one value.
    const continues = bundled && attached === whole;
    const number = leadingNumber(option, text);
    if (number === undefined || (number !== text && !continues)) {
      return yield* notANumber(use, { text, origin }, key, pending);
    }
    yield token(use, { action: 'set', value: toNumber(option, number, origin), key }, origin);
    if (number !== text && option.fewest <= 1) return text.slice(number.length);
    if (number !== text) throw unexpected(option, describeNumber(option), text, origin);
  }
  if (option.most > 1) yield* takeRepeats(use, 1, pending, dialect);
  return '';
}

function splitPair(option: Option, text: string, { origin }: Word): [string | undefined, string] {
  if (option.shape !== 'map') return [undefined, text];
  const equals = text.indexOf('=');
  if (equals >= 0) return [text.slice(0, equals), text.slice(equals + 1)];
  if (option.fewest > 0) throw unexpected(option, 'KEY=VALUE', text, origin);
  return [text, String(option.bare ?? (option.type === 'string' ? '' : 1))];
}

function* notANumber(use: Use, value: Word, key: string | undefined, pending: Word[]): Reading {
  const { attached, bundled } = use;
  const { option } = use.target;
  const why = whyUnexpected(option, describeNumber(option), value.text);
  // In `-wx`, where the number is optional, `x` is the next option.
  if (attached && bundled && option.fewest === 0 && key === undefined) {
    yield token(use, bareChange(option));
    return attached;
  }
  // Under pass_through, Getopt::Long reads the refused value again as a word of its own.
  if (attached === undefined) pending.push(value);
  else if (bundled) pending.push({ ...value, text: `-${attached}` });
  return yield* refuse(use, why);
}

/** The later values of a `{min,max}` spec, of which `taken` are there already. */
function* takeRepeats(
  use: Use,
  taken: number,
  pending: Word[],
  dialect: Dialect,
): Generator<Token> {
  const { option } = use.target;
  let count = option.most > 1 ? taken : 1;
  while (count < option.most) {
    const next = pending.at(-1);
    if (!next || (count >= option.fewest && !fits(option, next, dialect))) break;
    pending.pop();
    count += yield* takeItems(option, valueIn(option, next), next.origin);
  }
  if (count < option.fewest || count > option.most) {
    const needs = count < option.fewest ? `needs ${option.fewest}` : `takes ${option.most}`;
    throw userMistake(use.word.origin, `${option.label} ${needs} values, but got ${count}`);
  }
}

function* takeItems(option: Option, text: string, origin: Origin): Generator<Token, number> {
  const assignments = assignItems(option, text, origin);
  for (const assignment of assignments) yield { kind: 'assignment', assignment };
  return assignments.length;
}

function fits(option: Option, word: Word, dialect: Dialect): boolean {
  if (option.shape === 'map') {
    const [, value] = /^[^=]+=(.*)/s.exec(valueIn(option, word)) ?? [];
    if (value === undefined || looksLikeOption(word.text, dialect)) return false;
    return option.type === 'string' || isNumber(option, value);
  }
  if (option.type === 'string') return !looksLikeOption(word.text, dialect);
  return itemsOf(option, valueIn(option, word)).every((item) => isNumber(option, item));
}

function valueIn(option: Option, word: Word, tail = word.text): string {
  return word.expand?.(tail.length, option) ?? tail;
}

function token({ target, word }: Use, change: Change, origin = word.origin): Token {
  return { kind: 'assignment', assignment: { field: target.option, origin, ...change } };
}

function* refuse({ word }: Use, why: string): Reading {
  yield { kind: 'misused', word, why: () => why };
  return '';
}
