// Reads the condition on a placeholder, such as `n == 0 || n >= 2`, as data. It knows comparisons
// with a literal, matches, `and`, `or` and parentheses.

import { NOT_EVALUATED, readScalar, SCALAR, interpolatedText } from './literals.js';
import { readPattern } from './patterns.js';

export type Comparison = '===' | '!==' | '<' | '<=' | '>' | '>=';

export type Condition =
  | { readonly operator: Comparison; readonly operand: string | number }
  | { readonly operator: '=~' | '!~'; readonly pattern: RegExp }
  | { readonly operator: '&&' | '||'; readonly parts: readonly Condition[] };

const TOKEN = new RegExp(
  `${SCALAR}|m?/(?:\\\\.|[^/\\\\])*/[a-z]*|\\w+|[<>=!~]+|&&|\\|\\||\\S`,
  'g',
);
const IS_SCALAR = new RegExp(`^(?:${SCALAR})$`);

/** From the one that binds least. */
const JOINERS = [
  ['or', '||'],
  ['and', '&&'],
  ['||', '||'],
  ['&&', '&&'],
] as const;

const FOR_NUMBERS = new Map<string, Comparison>([
  ['==', '==='],
  ['!=', '!=='],
  ...(['<', '<=', '>', '>='] as const).map((same) => [same, same] as const),
]);
const FOR_STRINGS = new Map<string, Comparison>([
  ['eq', '==='],
  ['ne', '!=='],
]);

/** `subject` is the word that stands for the value. */
export function readCondition(text: string, subject: string, isNumber: boolean): Condition {
  const tokens = text.match(TOKEN) ?? [];
  const pending = [...tokens].reverse();
  const take = (token: string): boolean => pending.at(-1) === token && Boolean(pending.pop());

  const joined = (level: number): Condition => {
    const joiner = JOINERS[level];
    if (!joiner) return single();
    const [word, operator] = joiner;
    const first = joined(level + 1);
    const parts = [first];
    while (take(word)) parts.push(joined(level + 1));
    return parts.length > 1 ? { operator, parts: parts.flatMap(partsOf(operator)) } : first;
  };
  const single = (): Condition => {
    if (!take('(')) return comparison(pending.splice(-3).reverse(), subject, isNumber);
    const inner = joined(0);
    if (!take(')')) throw unsupportedCondition();
    return inner;
  };

  const condition = joined(0);
  if (pending.length > 0) throw unsupportedCondition();
  return condition;
}

/** Takes apart a condition that is joined by the given operator. */
export function partsOf(operator: '&&' | '||'): (condition: Condition) => readonly Condition[] {
  return (condition) => (condition.operator === operator ? condition.parts : [condition]);
}

function comparison(tokens: readonly string[], subject: string, isNumber: boolean): Condition {
  const [left = '', word = '', right = ''] = tokens;
  if (left !== subject) {
    if (right !== subject || word.endsWith('~')) throw unsupportedCondition();
    const mirrored = word.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
    return comparison([right, mirrored, left], subject, isNumber);
  }
  if ((word === '=~' || word === '!~') && /^m?\/./.test(right)) {
    return { operator: word, pattern: readPattern(right.replace(/^m/, ''), 'anywhere') };
  }
  if (!IS_SCALAR.test(right) || !(FOR_NUMBERS.has(word) || FOR_STRINGS.has(word))) {
    throw unsupportedCondition();
  }

  const operator = (isNumber ? FOR_NUMBERS : FOR_STRINGS).get(word);
  if (!operator) {
    throw new SyntaxError(`${word} compares ${isNumber ? 'strings' : 'numbers'}: change the type`);
  }
  const operand = interpolatedText(readScalar(right), () => {
    throw unsupportedCondition();
  });
  if (isNumber && Number.isNaN(Number(operand))) throw new SyntaxError(`${right} is not a number`);
  return { operator, operand: isNumber ? Number(operand) : operand };
}

function unsupportedCondition(): SyntaxError {
  return new SyntaxError(`${NOT_EVALUATED}: compare the value with literals, joined by && and ||`);
}
