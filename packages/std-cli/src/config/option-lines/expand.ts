// Expands `~/`, `$NAME` and `${NAME}` in one value of an option line. Nothing is ever run.

import { MASK, userMistake, type Origin } from '../../messages/wording.js';
import type { Field, Option } from '../../model/model.js';
import { itemsOf } from '../../parse/text-value.js';
import { expandHome } from '../../values/home.js';
import { homeOf, variable, type Context } from '../context.js';
import type { Expansion, LineWord } from './syntax.js';

const EXPANDABLE = /\$\{(?:([A-Za-z_]\w*)\}|\\\w+\})?|\$([A-Za-z_]\w*)|~(?=\/)/g;
const OPTION = /^--?[^-\d.]/;

/** Gives each word that has something to expand the means to do so, once it is taken as a value. */
export function withExpansion(plain: readonly LineWord[], context: Context): LineWord[] {
  const words: LineWord[] = plain.map((word) => {
    if (!word.pieces || !/[$~]/.test(word.text)) return word;
    const expanding: LineWord = {
      ...word,
      expand(length, field) {
        // The value of an ignored option must not be a mistake.
        if (field?.details.rc === false) return word.text.slice(word.text.length - length);
        expanding.expansion = expand(expanding, length, field, context, words);
        return expanding.expansion.text;
      },
    };
    return expanding;
  });
  return words;
}

/** Words for the scanner, last to first, and a way to ask which it took whole as a value. */
export function watchingValues(words: readonly LineWord[]): {
  pending: LineWord[];
  isValueOf: (word: LineWord, field: Field) => boolean;
} {
  // The scanner has a word expanded when it takes it as a value, and also when it only looks ahead.
  const askedFor = new Map<LineWord, Field | undefined>();
  const pending = words.toReversed().map((word): LineWord => ({
    ...word,
    expand(length, field) {
      askedFor.set(word, length === word.text.length ? field : undefined);
      return word.expand?.(length, field) ?? word.text.slice(word.text.length - length);
    },
  }));
  return { pending, isValueOf: (word, field) => askedFor.get(word) === field };
}

/** The value is the last `length` characters. In a pair, what follows the `=` is a value too. */
function expand(
  word: LineWord,
  length: number,
  field: Field | undefined,
  context: Context,
  words: readonly LineWord[],
): Expansion {
  const start = word.text.length - length;
  const afterKey = (field?.shape === 'map' && word.text.indexOf('=', start) + 1) || start;
  const result: Expansion = { text: '', written: word.text.slice(start), field, isIndirect: false };

  const replacement = (found: string, at: number, braced?: string, bare?: string): string => {
    if (!braced && found[1] === '{') return escaped(found, word.origin);
    const name = braced ?? bare;
    const value = name && variable(context.env, name);
    if (!braced && at !== start && at !== afterKey) {
      if (bare && value !== undefined) result.kept ??= bare;
      return found;
    }
    const isInKey = afterKey === start || at < afterKey;
    if (!name) {
      return expandHome(found, homeOf(context), () => placeholderFor('HOME', result, isInKey));
    }
    result.isIndirect = true;
    return value ?? placeholderFor(name, result, isInKey);
  };

  let end = 0;
  for (const { text, mark } of word.pieces ?? []) {
    const offset = Math.max(end, start);
    const part = text.slice(offset - end);
    end += text.length;
    result.text +=
      mark === "'"
        ? part
        : part.replace(EXPANDABLE, (found, braced?: string, bare?: string, index = 0) =>
            replacement(found, offset + Number(index), braced, bare),
          );
  }
  if (result.fault) completePlaceholder(result, word, words);
  return result;
}

/** `${\n}` and `${\u2028}` give what a line cannot hold. */
function escaped(found: string, origin: Origin): string {
  const [, escape] = /^\$\{(\\(?:[nrt]|u[\da-fA-F]{4}))\}$/.exec(found) ?? [];
  if (escape) return JSON.parse(`"${escape}"`) as string;
  throw userMistake(
    origin,
    "'${' must be followed by a variable's name and '}' (single quotes keep a $ as it is)",
  );
}

/** Notes the fault, and gives text that the option can take, so that the line is read to its end. */
function placeholderFor(name: string, result: Expansion, precedesEquals: boolean): string {
  const { details, shape, type = 'string' } = result.field ?? {};
  // What does not look like a variable may be a password that starts with $.
  const shown = details?.secret && /[a-z]/.test(name) ? MASK : name;
  result.fault ??= `the variable ${shown} is not set (single quotes keep a $ as it is)`;
  return type === 'string' || (shape === 'map' && precedesEquals) ? `$${shown}` : '1';
}

/** The variable may have been meant to hold a whole pair, or under `split` all that `{2}` needs. */
function completePlaceholder(result: Expansion, word: LineWord, words: readonly LineWord[]): void {
  const option = result.field as Option | undefined;
  const isMap = option?.shape === 'map';
  if (isMap && !result.text.includes('=')) result.text += '=1';
  if (option?.details.split === undefined || option.fewest < 2) return;

  const at = words.indexOf(word);
  const upToHere = words.slice(Math.max(0, at - option.fewest), at + 1);
  const flag = upToHere.findLastIndex(({ text }) => OPTION.test(text));
  const after = words.slice(at + 1, at + option.fewest);
  const end = after.findIndex(({ text }) => OPTION.test(text));
  const later = end < 0 ? after : after.slice(0, end);
  // What a later variable holds is not known yet.
  if (later.some(({ expand }) => expand)) return;

  const texts = [...upToHere.slice(Math.max(flag, 0), -1), ...later].map(
    ({ text, expansion }) => expansion?.text ?? text.replace(/^--[^=]*=?|^-[^\d.]/, ''),
  );
  const count = [result.text, ...texts].flatMap((text) => itemsOf(option, text)).length;
  const item = option.details.split + (isMap ? '$=1' : '1');
  result.text += item.repeat(Math.max(0, option.fewest - count));
}
