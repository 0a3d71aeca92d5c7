// Reads a placeholder's type: `readable`, `+int`, `integer > 0`, `string, s eq 'a'` or `/\d+%/`.

import { didYouMean } from '../../messages/suggest.js';
import { partsOf, readCondition, type Condition } from './conditions.js';
import { readPattern, wordsOf } from './patterns.js';

export interface ValueType {
  readonly type: 'string' | 'integer' | 'number' | 'readable' | 'writable';
  /** A value must meet them all. */
  readonly conditions: readonly Condition[];
}

export const ANY_STRING: ValueType = { type: 'string', conditions: [] };

const SPELLINGS = {
  string: ['string', 'str', 's'],
  integer: ['integer', 'int', 'i'],
  number: ['number', 'num', 'n'],
  readable: ['readable', 'input', 'in'],
  writable: ['writable', 'writeable', 'output', 'out'],
} as const satisfies Record<ValueType['type'], readonly string[]>;

const TYPES = new Map<string, ValueType['type']>(
  Object.entries(SPELLINGS).flatMap(([type, words]) =>
    words.map((word) => [word, type as ValueType['type']]),
  ),
);

export function readValueType(text: string, placeholder: string): ValueType {
  if (/^\/.+\/[a-z]*$/.test(text)) return { type: 'string', conditions: [matching(text)] };

  const [, sign, word = '', comma, rest = ''] =
    /^(0?\+)?([^\s,<>=!]*)\s*(,)?\s*(.*)/.exec(text) ?? [];
  const type = TYPES.get(word);
  if (!type) {
    const hint = didYouMean(word, [...TYPES.keys()]);
    throw new SyntaxError(
      `unknown type '${word}'${hint || `: use ${Object.keys(SPELLINGS).join(', ')} or a /pattern/`}`,
    );
  }
  if (sign && !isNumeric(type)) throw new SyntaxError(`${sign} is for integers and numbers`);

  const conditions: Condition[] = sign ? [{ operator: sign === '+' ? '>' : '>=', operand: 0 }] : [];
  if (rest) {
    // A placeholder's name may have spaces and hyphens, which would split it into several tokens.
    const subject = placeholder.replace(/\W/g, '_');
    const written = comma ? rest.replaceAll(placeholder, subject) : `${subject} ${rest}`;
    conditions.push(...partsOf('&&')(readCondition(written, subject, isNumeric(type))));
  }
  return { type, conditions };
}

export function isNumeric(type: ValueType['type']): boolean {
  return type === 'integer' || type === 'number';
}

function matching(text: string): Condition {
  const parts = wordsOf(text)?.map((operand) => ({ operator: '===', operand }) as const);
  return parts
    ? { operator: '||', parts }
    : { operator: '=~', pattern: readPattern(text, 'whole') };
}
