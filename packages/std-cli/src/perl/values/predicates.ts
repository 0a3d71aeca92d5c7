// What a condition means: as a test, as words for a message, and as JavaScript for `std-cli port`.

import type { Comparison, Condition } from './conditions.js';
import { scalarOf } from './quoting.js';

export type Value = string | number;

const MEANINGS: Record<Comparison, [words: string, test: (a: Value, b: Value) => boolean]> = {
  '===': ['', (a, b) => a === b],
  '!==': ['other than ', (a, b) => a !== b],
  '<': ['less than ', (a, b) => a < b],
  '<=': ['at most ', (a, b) => a <= b],
  '>': ['more than ', (a, b) => a > b],
  '>=': ['at least ', (a, b) => a >= b],
};

export function holds(condition: Condition, value: Value): boolean {
  if ('operand' in condition) return MEANINGS[condition.operator][1](value, condition.operand);
  if ('pattern' in condition) {
    return condition.pattern.test(String(value)) === (condition.operator === '=~');
  }
  const test = (part: Condition): boolean => holds(part, value);
  return condition.operator === '&&' ? condition.parts.every(test) : condition.parts.some(test);
}

/** Ends `must be`: `0 or at least 2`. */
export function wordsFor(condition: Condition): string {
  if ('operand' in condition) {
    return MEANINGS[condition.operator][0] + JSON.stringify(condition.operand);
  }
  if ('pattern' in condition) {
    return `${condition.operator === '=~' ? 'a' : 'no'} match for ${condition.pattern}`;
  }
  return join(condition.parts, condition.operator === '&&' ? 'and' : 'or', wordsFor);
}

/** An expression about `value`. */
export function codeFor(condition: Condition, isNumber: boolean): string {
  if ('operand' in condition) {
    return `value ${condition.operator} ${scalarOf(condition.operand)}`;
  }
  if ('pattern' in condition) {
    const not = condition.operator === '=~' ? '' : '!';
    return `${not}${condition.pattern}.test(${isNumber ? 'String(value)' : 'value'})`;
  }
  return join(condition.parts, condition.operator, (part) => codeFor(part, isNumber));
}

function join(
  parts: readonly Condition[],
  joiner: string,
  spell: (part: Condition) => string,
): string {
  return parts
    .map((part) => ('parts' in part && parts.length > 1 ? `(${spell(part)})` : spell(part)))
    .join(` ${joiner} `);
}
