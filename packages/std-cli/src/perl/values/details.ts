// Turns a placeholder's type and default into details: plain data wherever a detail can say it.

import type { FieldDetails } from '../../model/model.js';
import { partsOf, type Condition } from './conditions.js';
import { codeOf, type DefaultItem } from './defaults.js';
import { isNumeric, type ValueType } from './types.js';
import { holds } from './predicates.js';
import { validateOf } from './validate.js';

type Limits = Pick<FieldDetails, 'choices' | 'pattern'> & { min?: number; max?: number };

/** Under this key, details carry the JavaScript for those of them that are not plain data. */
export const CODE = Symbol('code');

export interface PerlDetails extends FieldDetails {
  readonly [CODE]?: { readonly validate?: string; readonly default?: string };
}

export function valueDetails(
  valueType: ValueType,
  defaults: readonly DefaultItem[] | undefined,
  isList: boolean,
  error: string | undefined,
): PerlDetails {
  const { type, conditions } = valueType;
  // Euclid holds no default to its type: 0 may mean "unset" for an `integer > 0`, and a default
  // file need not exist.
  const exempt = (defaults ?? []).filter(
    ({ value, code }) =>
      ((type === 'readable' || type === 'writable') && value !== '-') ||
      conditions.some((condition) => code !== undefined || !holds(condition, value)),
  );
  const plain = limitsOf(valueType);
  // Choices are the value's type too, which a default cannot stand outside.
  const [limits, others] = exempt.length > 0 && plain[0].choices ? [{}, conditions] : plain;
  const check =
    others.length > 0 && validateOf({ valueType, parts: others, exempt }, isList, error);

  const values = defaults?.map(({ value }) => value);
  const given = isList ? values : values?.[0];
  const items = defaults?.some(({ code }) => code) && defaults.map(codeOf).join(', ');
  const code = {
    ...(check && { validate: check.code }),
    ...(items && { default: isList ? `[${items}]` : items }),
  };
  return {
    ...(type !== 'string' && { type }),
    ...limits,
    ...(check ? { validate: check.validate, error: check.error } : error && { error }),
    ...(given !== undefined && { default: given }),
    ...(exempt.length > 0 && { checkDefault: false }),
    ...((check || items) && { [CODE]: code }),
  };
}

/** What plain details can say, and the conditions that are left. */
function limitsOf({ type, conditions }: ValueType): [Limits, Condition[]] {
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
  return [limits, others];
}

/** The limits with one more condition, unless no detail can say it. */
function narrowed(
  limits: Limits,
  condition: Condition,
  type: ValueType['type'],
): Limits | undefined {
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
