// Builds the `validate` for what no plain detail can say, and its source for `std-cli port`.

import type { Condition } from './conditions.js';
import { codeOf, type DefaultItem } from './defaults.js';
import { isNumeric, type ValueType } from './types.js';
import { codeFor, holds, wordsFor, type Value } from './predicates.js';
import { inTemplate } from './quoting.js';

interface Requirements {
  readonly valueType: ValueType;
  /** Those of its conditions that nothing else checks. */
  readonly parts: readonly Condition[];
  /** What passes regardless. */
  readonly exempt: readonly DefaultItem[];
}

interface Check {
  readonly validate: (given: never) => unknown;
  readonly error: string;
  readonly code: string;
}

export function validateOf(
  requirements: Requirements,
  isList: boolean,
  error = errorFor(requirements),
): Check {
  const { parts, exempt } = requirements;
  const passes = (value: Value): boolean =>
    exempt.some((item) => item.value === value) || parts.every((part) => holds(part, value));
  if (!isList) return { validate: passes, error, code: `(value) => ${testFor(requirements)}` };

  // Only here is it known which item failed, so here the message is made.
  const words = error.split('{value}');
  const validate = (values: Value[]): void => {
    for (const value of values) if (!passes(value)) throw new Error(words.join(String(value)));
  };
  const code = [
    '(values) => {',
    '  for (const value of values) {',
    `    if (!(${testFor(requirements)})) throw new Error(\`${words.map(inTemplate).join('${value}')}\`);`,
    '  }',
    '}',
  ];
  return { validate, error, code: code.join('\n') };
}

function errorFor({ valueType }: Requirements): string {
  return `must be ${wordsFor({ operator: '&&', parts: valueType.conditions })}, but got {value}`;
}

function testFor({ valueType, parts, exempt }: Requirements): string {
  const test = codeFor({ operator: '&&', parts }, isNumeric(valueType.type));
  return [...exempt.map((item) => `value === ${codeOf(item)}`), test].join(' || ');
}
