// Takes the value for one use of an option, from its own word or from the one that follows.

import type { Dialect } from '../model/dialect.js';
import { flagOf, takesValue, valuesNeeded, type Option } from '../model/model.js';
import { unexpected, whyUnexpected, type Change } from './assignment.js';
import type { Target } from './names.js';
import { describeNumber, leadingNumber, toNumber } from './numbers.js';
import { fits, valueIn, withRepeats } from './repeats.js';
import { assignItems } from './text-value.js';
import type { Token, Word } from './word.js';

export interface Use {
  readonly target: Target;
  readonly word: Word;
  /** What follows the name in its own word: `3` in `--week=3` and in `-w3`. */
  readonly attached: string | undefined;
  /** Whether that may be more letters of a bundle. */
  readonly bundled: boolean;
}

export interface Reading {
  /** Those of later words are read only as they are asked for. */
  readonly tokens: Iterable<Token>;
  /** The letters of a bundle that are still to be read. */
  readonly rest?: string | undefined;
}

export function useOption(use: Use, pending: Word[], dialect: Dialect): Reading {
  const reading = readUse(use, pending, dialect);
  const { former } = use.target;
  return former ? { ...reading, tokens: underFormerName(reading.tokens, flagOf(former)) } : reading;
}

function* underFormerName(tokens: Iterable<Token>, formerName: string): Generator<Token> {
  for (const token of tokens) {
    yield 'assignment' in token
      ? { ...token, assignment: { ...token.assignment, formerName } }
      : token;
  }
}

function readUse(use: Use, pending: Word[], dialect: Dialect): Reading {
  const { attached, bundled } = use;
  const { option, negated } = use.target;
  if (negated || !takesValue(option)) {
    if (attached !== undefined && !bundled) {
      return refuse(use, `--${negated ? 'no-' : ''}${option.name} takes no value`);
    }
    return assign(use, negated ? { action: 'reset' } : bareChange(option), attached);
  }

  // A value that must be there is any word at all. One that may be left out has to fit.
  const next = pending.at(-1);
  const isNeeded = valuesNeeded(option) > 0;
  if (attached === undefined && !(next && (isNeeded || fits(option, next, dialect)))) {
    return isNeeded
      ? refuse(use, `${option.label} needs a value`)
      : assign(use, bareChange(option));
  }
  if (attached === '' && option.shape === 'map') {
    return refuse(use, `${option.label} needs a value`);
  }
  if (attached === '' && dialect.emptyIsZero) {
    return assign(use, { action: 'set', value: option.type === 'string' ? '' : 0 });
  }
  return takeValue(use, pending, dialect);
}

/** What an option means when it stands without a value. */
export function bareChange({ type, bare }: Option): Change {
  if (type === 'count' || bare === 'increment') return { action: 'add', value: 1 };
  return { action: 'set', value: type === 'flag' || (bare ?? (type === 'string' ? '' : 0)) };
}

function takeValue(use: Use, pending: Word[], dialect: Dialect): Reading {
  const { attached, bundled, word } = use;
  const { option: field } = use.target;
  const source = attached === undefined ? (pending.pop() ?? word) : word;
  const { origin } = source;
  const whole = valueIn(field, source, attached);
  if (field.details.split !== undefined) {
    return {
      tokens: withRepeats(assignItems(field, whole, origin), field, word, pending, dialect),
    };
  }

  const { key, text } = field.shape === 'map' ? splitPair(field, whole, source) : { text: whole };
  const taken = field.type === 'string' ? text : leadingNumber(field, text);
  // Only typed letters can continue a bundle: a variable is one value.
  if (taken === undefined || (taken !== text && !(bundled && attached === whole))) {
    return notANumber(use, { text, origin }, key, pending);
  }
  const value = field.type === 'string' ? text : toNumber(field, taken, origin);
  const rest = text.slice(taken.length);
  if (rest && field.fewest > 1) throw unexpected(field, describeNumber(field), text, origin);
  if (rest || field.most <= 1) return assign(use, { action: 'set', value, key }, rest, origin);
  const first = { action: 'set', value, key, field, origin } as const;
  return { tokens: withRepeats([first], field, word, pending, dialect) };
}

function splitPair(option: Option, pair: string, { origin }: Word): { key?: string; text: string } {
  const equals = pair.indexOf('=');
  if (equals >= 0) return { key: pair.slice(0, equals), text: pair.slice(equals + 1) };
  if (option.fewest > 0) throw unexpected(option, 'KEY=VALUE', pair, origin);
  return { key: pair, text: String(option.bare ?? (option.type === 'string' ? '' : 1)) };
}

function notANumber(use: Use, value: Word, key: string | undefined, pending: Word[]): Reading {
  const { attached, bundled } = use;
  const { option } = use.target;
  // In `-wx`, where the number is optional, `x` is the next option.
  if (attached && bundled && option.fewest === 0 && key === undefined) {
    return assign(use, bareChange(option), attached);
  }
  // Under pass_through, Getopt::Long reads the refused value again as a word of its own.
  if (attached === undefined) pending.push(value);
  else if (bundled) pending.push({ ...value, text: `-${attached}` });
  return refuse(use, whyUnexpected(option, describeNumber(option), value.text));
}

function assign(
  { target, word }: Use,
  change: Change,
  rest?: string,
  origin = word.origin,
): Reading {
  const assignment = { field: target.option, origin, ...change };
  return { tokens: [{ kind: 'assignment', assignment }], rest };
}

function refuse({ word }: Use, why: string): Reading {
  return { tokens: [{ kind: 'misused', word, why: () => why }] };
}
