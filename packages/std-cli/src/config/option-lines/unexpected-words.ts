// Guesses what a word that is neither an option nor a value was meant to be.

import { MASK, quote } from '../../messages/wording.js';
import { takesValue } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import { findWhole, type Names, type Target } from '../../parse/names.js';
import { assignText } from '../../parse/text-value.js';
import { whyForeign } from './foreign-formats.js';
import { example, mayShowSecret, wholeValue } from './suggest-quoting.js';
import type { Cursor, LineWord } from './syntax.js';

const MOST_REPEATS = 5;

/** `at` is the word's index, and `before` what the words in front of it gave. */
export function whyNotAnOption(before: Assignment | undefined, at: number, cursor: Cursor): string {
  const { words, names, lines } = cursor;
  const { text, origin, line, start } = words[at] as LineWord;
  const [name = ''] = text.split('=', 1);
  const isHidden = before && mayShowSecret(words.slice(at - 1, at), before.field, cursor);
  const stray = `stray word ${isHidden ? MASK : quote(name || text.charAt(0))}`;
  const follows = before?.origin === origin && !/^(?:;|\/\/|\/\*)$/.test(text) ? before : undefined;
  const rest = (lines[line] ?? '').slice(start);

  if (follows?.action === 'set' && follows.field.type === 'string') {
    const { label } = follows.field;
    if (follows.value === '=') return `write ${label} VALUE, without the '='`;
    if (words[at - 1]?.text.endsWith('=') && follows.value === '') {
      return `${stray}; remove the space after the '=' of ${label}`;
    }
    const fix = example(wholeValue(at - 1, cursor), follows.field, cursor);
    return `${stray}; a value with spaces needs quotes${fix}`;
  }
  const flag = follows?.action !== 'reset' && follows && targetOf(follows.field.name, names);
  const instead = flag && !takesValue(flag.option) && flagFor(flag, rest, names);
  if (instead) return `${stray}; ${flag.option.label} takes no value, so ${instead}`;

  const target = targetOf(name, names);
  if (target && !isHidden) {
    const { option, negated } = target;
    const fix =
      takesValue(option) && !negated
        ? `write ${option.label} VALUE`
        : flagFor(target, rest.slice(name.length), names);
    if (fix) return `${quote(name)} is not an option; ${fix}`;
  }
  const why =
    (!follows && whyForeign(cursor, line)) ||
    'this file holds only options (quote a value with spaces, start a comment with #)';
  return `${stray}; ${why}`;
}

function targetOf(name: string, names: Names): Target | undefined {
  const kebab = name.replace(/_|(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  const target = findWhole(names, name) ?? findWhole(names, kebab);
  return target?.option.details.request ? undefined : target;
}

/** How to say with flags alone what `= false` or `2` says; nothing if `rest` is no such value. */
function flagFor({ option, negated }: Target, rest: string, names: Names): string | undefined {
  const [, value = ''] = /^[\s=]*["']?([^\s#"']*)/.exec(rest) ?? [];
  let times: number;
  try {
    const said = assignText({ ...option, type: 'count', shape: 'single' }, value || '1', '');
    times = said.action === 'add' ? said.value : 0;
  } catch {
    return undefined;
  }
  if (negated) times = Number(!times);
  if (times > (option.type === 'count' ? MOST_REPEATS : 1)) return undefined;
  if (times > 0) return `write ${Array<string>(times).fill(option.label).join(' ')}`;
  return findWhole(names, `no-${option.name}`) ? `write --no-${option.name}` : 'leave it out';
}
