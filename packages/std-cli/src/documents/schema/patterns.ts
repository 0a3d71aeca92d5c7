// Patterns for the values that a mapping may give as text: `"7"`, `yes`, `key=value` and `1,2`.

import { hasUnit, type Option } from '../../model/model.js';
import { boundsOf, DURATION, SIZE } from '../../model/units.js';

const DIGITS = String.raw`\d[\d_]*`;
/** The patterns of parse/numbers.ts. Those of a schema have no flag to ignore case. */
const NUMBERS = {
  count: String.raw`\d{1,15}`,
  integer: `[-+]?_*${DIGITS}`,
  extended: String.raw`(?:[-+]?_*[1-9][\d_]*|0[xX]_*[\da-fA-F][\da-fA-F_]*|0[bB]_*[01][01_]*|0[0-7_]*)`,
  number: String.raw`[-+]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][-+]?${DIGITS})?`,
};
/** The spellings whose size a pattern can tell. */
const DECIMALS = {
  count: NUMBERS.count,
  integer: String.raw`[-+]?\d+`,
  extended: String.raw`(?:0|[-+]?[1-9]\d*)`,
  number: String.raw`[-+]?\d+(?:\.\d+)?`,
};
/** The spelling that `String` gives a number. */
const SHORTEST = String.raw`(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)\.\d*[1-9])`;

export function escaped(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** The words for true, for false, or for either. */
export function booleanPattern(on?: boolean): string {
  const words = [on !== false && 'true|yes|on|t|y|1', on !== true && 'false|no|off|f|n|0'];
  const lowerCase = words.filter(Boolean).join('|');
  return `^(?:${lowerCase.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})$`;
}

/** A whole item of a list or pair of a map, or several of them with `split` in between. */
export function itemsPattern(option: Option, split?: string): string {
  const mark = split && escaped(split);
  const key = mark ? `(?:(?!${mark})[^=])*=` : '[^=]*=';
  const item = (option.shape === 'map' ? key : '') + itemPattern(option);
  if (!mark) return `^${item}$`;
  return String.raw`^(?![\s\S]*?(?:^|${mark})(?!\s*(?:${item}\s*)?(?:${mark}|$)))`;
}

export function itemPattern(option: Option): string {
  const { type, details } = option;
  const { min = -Infinity, max = Infinity } = boundsOf(option);
  const choices = details.secret
    ? undefined
    : details.choices
        ?.filter((choice) => typeof choice === 'string' || (choice >= min && choice <= max))
        .map((choice) => escaped(String(choice)));
  const chosen = choices && `(?:${choices.join('|') || '(?!)'})`;
  if (type === 'string' || type === 'flag') return chosen ?? anyText(option);

  // A number in any other spelling than the one that is checked, such as 1_000, is let through.
  const orOtherThan = (spelling: string, checked: string): string =>
    String.raw`(?:${checked}|(?!${spelling}(?![\w.]))${NUMBERS[type]})`;
  if (chosen) return orOtherThan(SHORTEST, chosen);
  if (min === -Infinity && max === Infinity) return NUMBERS[type];
  const bounds = notPast(max, '\\+?', '-') + notPast(-min, '-', '\\+?');
  return orOtherThan(DECIMALS[type], bounds + DECIMALS[type]);
}

function anyText(option: Option): string {
  if (!hasUnit(option)) return String.raw`[\s\S]*`;
  return (option.details.type === 'duration' ? DURATION : SIZE).slice(1, -1);
}

/** Holds a decimal to a limit, in the direction whose numbers have the sign `toward`. */
function notPast(limit: number, toward: string, away: string): string {
  if (limit === Infinity) return '';
  const plain = Math.abs(limit).toLocaleString('en', {
    useGrouping: false,
    maximumSignificantDigits: 17,
  });
  const exact = escaped(plain) + (plain.includes('.') ? '0*' : '(?:\\.0*)?');
  return limit >= 0
    ? `(?!${toward}0*(?:${greaterThan(plain)}))`
    : `(?=${away}0*(?:${greaterThan(plain)}|${exact}(?![\\d.])))`;
}

/** A greater decimal has more digits, or else starts alike and then has a greater one. */
function greaterThan(plain: string): string {
  const whole = plain.split('.', 1).join('').length;
  const differing = [...plain].flatMap((digit, at) => {
    if (digit === '.' || digit === '9') return [];
    const rest = at + 1 < whole ? `\\d{${whole - at - 1}}` : '';
    return `${escaped(plain.slice(0, at))}[${+digit + 1}-9]${rest}`;
  });
  const longer = `${escaped(plain)}${plain.includes('.') ? '' : '\\.'}\\d*[1-9]`;
  return [`[1-9]\\d{${whole}}`, ...differing, longer].join('|');
}
