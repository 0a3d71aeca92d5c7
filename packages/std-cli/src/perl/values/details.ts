// Turns a placeholder's type and default into details: plain data wherever a detail can say it.

import type { AnyDetails } from '../../model/declaration.js';
import type { Reading } from '../reading.js';
import { partsOf, type Condition } from './conditions.js';
import { isNumeric, type Kind } from './kinds.js';
import { textOf, type Literal, type Scalar } from './literals.js';
import { codeFor, holds, wordsFor } from './predicates.js';

type Value = string | number;
type Limits = Pick<AnyDetails, 'choices' | 'min' | 'max' | 'pattern'>;

/** Under this key, details carry the JavaScript for those of them that are not plain data. */
export const CODE = Symbol('code');

export interface PerlDetails extends AnyDetails {
  readonly error?: string;
  readonly [CODE]?: { readonly validate?: string; readonly default?: string };
}

export function limitsOf({ type, conditions }: Kind, isList: boolean): PerlDetails {
  let limits: Limits = {};
  const others: Condition[] = [];
  for (const condition of conditions) {
    const next = narrowed(limits, condition, type);
    if (next) limits = next;
    else others.push(condition);
  }
  if ((limits.min ?? -Infinity) > (limits.max ?? Infinity)) {
    throw new SyntaxError('no value can meet it');
  }
  const [first, second] = others;
  if (!first) return limits;

  const rest: Condition = second ? { operator: '&&', parts: others } : first;
  const code = `(value) => ${codeFor(rest, isNumeric(type))}`;
  return {
    ...limits,
    validate: (given: Value | Value[]) => [given].flat().every((value) => holds(rest, value)),
    error: `must be ${wordsFor({ operator: '&&', parts: conditions })}, but got {value}`,
    [CODE]: { validate: isList ? `(values) => values.every(${code})` : code },
  };
}

export function defaultOf(
  literal: Literal,
  { type, conditions }: Kind,
  isList: boolean,
  { env }: Reading,
): PerlDetails {
  if (literal.isList && !isList) {
    throw new SyntaxError("a list is the default only of '<x>...', or of what is repeatable");
  }
  const texts = literal.items.map((item) => textOf(item, (name) => env[name] ?? ''));
  // Where Perl wants no values, it often has an empty string.
  const kept = !literal.isList && texts[0] === '' && (isList || isNumeric(type)) ? [] : texts;
  const values = kept.map((text) => (isNumeric(type) ? numberFrom(text) : text));
  if (values.length === 0 && !isList) return {};

  const varies = literal.items.flat().some((part) => typeof part !== 'string');
  if (varies && isNumeric(type)) throw new SyntaxError('$ENV{} can stand only in a string');
  const code = literal.items.map(templateFor).join(', ');
  // Euclid never holds a default to the type, so 0 can mean "unset" for an `integer > 0`.
  const mayFail = (value: Value): boolean =>
    ((type === 'readable' || type === 'writable') && value !== '-') ||
    !conditions.every((condition) => holds(condition, value));
  return {
    default: isList ? values : values[0],
    ...(values.some(mayFail) && { checkDefault: false }),
    ...(varies && { [CODE]: { default: isList ? `[${code}]` : code } }),
  };
}

/** The limits with one more condition, unless no detail can say it. */
function narrowed(limits: Limits, condition: Condition, type: Kind['type']): Limits | undefined {
  const choices = partsOf('||')(condition).map((part) =>
    part.operator === '===' ? part.operand : undefined,
  );
  if (choices.every((choice) => choice !== undefined)) {
    return limits.choices ? undefined : { ...limits, choices };
  }
  if (condition.operator === '=~' && !isNumeric(type) && !limits.pattern) {
    return { ...limits, pattern: condition.pattern };
  }
  if (!('operand' in condition)) return undefined;

  const { min = -Infinity, max = Infinity } = limits;
  const bound = Number(condition.operand);
  if (condition.operator === '>=') return { ...limits, min: Math.max(min, bound) };
  if (condition.operator === '<=') return { ...limits, max: Math.min(max, bound) };
  if (type !== 'integer') return undefined;
  if (condition.operator === '>') return { ...limits, min: Math.max(min, Math.floor(bound) + 1) };
  if (condition.operator === '<') return { ...limits, max: Math.min(max, Math.ceil(bound) - 1) };
  return undefined;
}

function numberFrom(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new SyntaxError('the type is a number, so its default must be one');
}

function templateFor(scalar: Scalar): string {
  const escaped = scalar.map((part) =>
    typeof part === 'string' ? JSON.stringify(part).slice(1, -1).replace(/[`$]/g, '\\$&') : part,
  );
  return `\`${textOf(escaped, (name) => `\${process.env['${name}'] ?? ''}`)}\``;
}
