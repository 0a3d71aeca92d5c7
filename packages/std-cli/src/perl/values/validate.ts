// Builds the `validate` for what no plain detail can say, and its source for `std-cli port`.

import type { Condition } from './conditions.js';
import { codeOf, type Fallback } from './defaults.js';
import { isNumeric, type Kind } from './kinds.js';
import { codeFor, holds, wordsFor, type Value } from './predicates.js';
import { inTemplate } from './quoting.js';

interface Demands {
  readonly kind: Kind;
  /** Those of its conditions that nothing else checks. */
  readonly parts: readonly Condition[];
  /** What passes regardless. */
  readonly exempt: readonly Fallback[];
}

interface Check {
  readonly validate: (given: never) => unknown;
  readonly error: string;
  readonly code: string;
}

export function validateOf(demands: Demands, isList: boolean, error = errorFor(demands)): Check {
  const { parts, exempt } = demands;
  const passes = (value: Value): boolean =>
    exempt.some((fallback) => fallback.value === value) ||
    parts.every((part) => holds(part, value));
  if (!isList) return { validate: passes, error, code: `(value) => ${testFor(demands)}` };

  // Only here is it known which item failed, so here the message is made.
  const words = error.split('{value}');
  const validate = (values: Value[]): void => {
    for (const value of values) if (!passes(value)) throw new Error(words.join(String(value)));
  };
  const code = [
    '(values) => {',
    '  for (const value of values) {',
    `    if (!(${testFor(demands)})) throw new Error(\`${words.map(inTemplate).join('${value}')}\`);`,
    '  }',
    '}',
  ];
  return { validate, error, code: code.join('\n') };
}

function errorFor({ kind }: Demands): string {
  return `must be ${wordsFor({ operator: '&&', parts: kind.conditions })}, but got {value}`;
}

function testFor({ kind, parts, exempt }: Demands): string {
  const test = codeFor({ operator: '&&', parts }, isNumeric(kind.type));
  return [...exempt.map((fallback) => `value === ${codeOf(fallback)}`), test].join(' || ');
}
