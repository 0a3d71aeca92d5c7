// Builds the `validate` for what no plain detail can say, and its source for `std-cli port`.

import type { Condition } from './conditions.js';
import { codeOf, type Fallback } from './defaults.js';
import type { FileCheck } from './files.js';
import { isNumeric, type Kind } from './kinds.js';
import { codeFor, holds, wordsFor, type Value } from './predicates.js';

interface Demands {
  readonly kind: Kind;
  /** Those of its conditions that nothing else checks. */
  readonly parts: readonly Condition[];
  readonly file: FileCheck | undefined;
  /** What passes regardless. */
  readonly exempt: readonly Fallback[];
}

interface Check {
  readonly validate: (given: never) => unknown;
  readonly error: string;
  readonly code: string;
}

export function validateOf(demands: Demands, isList: boolean, error = errorFor(demands)): Check {
  const { parts, file, exempt } = demands;
  const passes = (value: Value): boolean =>
    exempt.some((fallback) => fallback.value === value) ||
    ((file?.test(String(value)) ?? true) && parts.every((part) => holds(part, value)));
  if (!isList) return { validate: passes, error, code: `(value) => ${testFor(demands)}` };

  // Only here is it known which item failed, so here the message is made.
  const words = error.split('{value}');
  const validate = (values: Value[]): void => {
    for (const value of values) if (!passes(value)) throw new Error(words.join(String(value)));
  };
  const message = words.map((text) => JSON.stringify(text)).join(' + value + ');
  const body = `if (!(${testFor(demands)})) throw new Error(${message.replace(/ \+ ""$/, '')});`;
  return { validate, error, code: `(values) => { for (const value of values) ${body} }` };
}

function errorFor({ kind, file }: Demands): string {
  const words = [file?.words, wordsFor({ operator: '&&', parts: kind.conditions })];
  return `must be ${words.filter(Boolean).join(' and ')}, but got {value}`;
}

function testFor({ kind, parts, file, exempt }: Demands): string {
  const asked = codeFor({ operator: '&&', parts }, isNumeric(kind.type));
  const test = file ? file.code + (asked && ` && (${asked})`) : asked;
  return [...exempt.map((fallback) => `value === ${codeOf(fallback)}`), test].join(' || ');
}
