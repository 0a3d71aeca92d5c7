// Splits words into options and arguments as Getopt::Long does. It reads the command line and
// option lines alike, and leaves it to its caller what an argument or a refused word means.

import { mistakes } from './load.js';
import { findLetter, findName, findWhole, type Names } from './names.js';
import { useOption, type Reading, type Use } from './use.js';
import { looksLikeOption, type Token, type Word } from './word.js';

const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** Bounds the look-ups of `bundling_override`, so that a long bundle takes linear time. */
const LONGEST_NAME = 256;

/** `pending` holds the words last to first. A caller that stops early finds the unread ones there. */
export function* scan(pending: Word[], names: Names): Generator<Token, void> {
  const { dialect } = names;
  for (let word = pending.pop(); word; word = pending.pop()) {
    const { text } = word;
    if (text === '--') {
      yield { kind: 'end-of-options', word };
    } else if (!looksLikeOption(text, dialect) || isNegativeNumber(text, names)) {
      yield { kind: 'argument', word };
    } else {
      const isName = text[0] === '+' || text[1] === '-' || dialect.singleDash === 'name';
      let reading = isName
        ? readName(word, pending, names)
        : readLetters(word, text.slice(1), pending, names);
      for (;;) {
        yield* reading.tokens;
        if (!reading.rest) break;
        reading = readLetters(word, reading.rest, pending, names);
      }
    }
  }
}

function isNegativeNumber(text: string, names: Names): boolean {
  return (
    '.0123456789'.includes(text.charAt(1)) &&
    NEGATIVE_NUMBER.test(text) &&
    ![...'0123456789'].some((digit) => names.spellings.has(digit))
  );
}

function readName(word: Word, pending: Word[], names: Names): Reading {
  const { singleDash, singleDashEquals } = names.dialect;
  const dashes = word.text.slice(0, word.text.startsWith('--') ? 2 : 1);
  const splits = dashes === '--' || (singleDashEquals && singleDash !== 'bundle');
  const { name, attached } = splitAtEquals(word.text.slice(dashes.length), splits);
  const target = findName(names, name);
  if (target) return useOption({ target, word, attached, bundled: false }, pending, names.dialect);
  return unknown(word, () => mistakes().whyUnknownName(names, dashes, name));
}

/** `rest` is what is left of the bundle. */
function readLetters(whole: Word, rest: string, pending: Word[], names: Names): Reading {
  const word = { text: `-${rest}`, origin: whole.origin, expand: whole.expand };
  if (rest.startsWith('-')) {
    pending.push(word);
    return { tokens: [] };
  }
  const use = firstUse(word, rest, names);
  if (use) return useOption(use, pending, names.dialect);
  return unknown(word, () => mistakes().whyUnknownLetter(names, rest, whole.text.slice(1)));
}

function unknown(word: Word, why: () => string): Reading {
  return { tokens: [{ kind: 'unknown', word, why }] };
}

/** The option at the front of a bundle, with what follows it there. */
function firstUse(word: Word, body: string, names: Names): Use | undefined {
  const { singleDash, singleDashEquals } = names.dialect;
  if (singleDash === 'name-or-bundle') {
    const { name } = splitAtEquals(body.slice(0, LONGEST_NAME), singleDashEquals);
    const attached = name === body ? undefined : body.slice(name.length + 1);
    const named = name.length > 1 ? findWhole(names, name) : findLetter(names, name);
    if (named) return { target: named, word, attached, bundled: false };
  }
  const target = findLetter(names, body.charAt(0));
  const bundled = singleDash !== 'letter-and-value';
  return target && { target, word, attached: body.slice(1) || undefined, bundled };
}

function splitAtEquals(body: string, splits: boolean): { name: string; attached?: string } {
  const equals = splits ? body.indexOf('=', 1) : -1;
  return equals < 0
    ? { name: body }
    : { name: body.slice(0, equals), attached: body.slice(equals + 1) };
}
