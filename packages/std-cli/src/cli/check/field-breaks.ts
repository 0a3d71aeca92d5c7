// Finds the breaks that an option and an argument can both have.

import { isDeepStrictEqual } from 'node:util';
import type { FieldInterface } from '../../documents/interface.js';
import { quantityOf } from '../../model/units.js';
import { finding, type Finding, type Rule } from './findings.js';

/** The rule, what the finding's name has after the field's, and the words after the field's label. */
export type Change = readonly [rule: Rule, parts: readonly string[], words: string];

export function findingsFor(
  path: readonly string[],
  name: string,
  changes: readonly Change[],
  label = name,
): Finding[] {
  return changes.map(([rule, parts, words]) =>
    finding(rule, [...path, name, ...parts], `${path.join(' ')}: ${label} ${words}`),
  );
}

export function fieldChanges(old: FieldInterface, next: FieldInterface): Change[] {
  const changes: Change[] = [];
  const compare = (what: string, from: unknown, to: unknown): void => {
    if (isDeepStrictEqual(from, to)) return;
    changes.push(['changed', [what], `changed its ${what} from ${spell(from)} to ${spell(to)}`]);
  };
  for (const variable of variablesOf(old).filter((name) => !variablesOf(next).includes(name))) {
    changes.push(['gone', [variable], `is no longer set by the variable ${variable}`]);
  }
  if (old.rc !== false && next.rc === false) {
    changes.push(['gone', ['rc'], 'is no longer read from config files']);
  }
  if (isNeeded(next) && !isNeeded(old)) changes.push(['required', [], 'is now required']);
  // Defaults and bounds of two types cannot be compared.
  if (kindOf(old) !== kindOf(next)) {
    return [
      ...changes,
      ['changed', ['type'], `changed its type from ${kindOf(old)} to ${kindOf(next)}`],
    ];
  }
  // An interface has neither the default nor the choices of a secret.
  if (!old.secret && !next.secret) {
    if (!isDeepStrictEqual(measured(old, old.default), measured(next, next.default))) {
      compare('default', defaultOf(old), defaultOf(next));
    }
    changes.push(...choiceChanges(old, next));
  }
  compare('split', old.split, next.split);
  compare('merge', old.merge, next.merge);
  return [...changes, ...boundChanges(old, next)];
}

export function typeOf({ type, unit, shape }: FieldInterface): string {
  return shape === 'single' ? (unit ?? type) : `${unit ?? type} ${shape}`;
}

/** In a config file, a relative `path` starts from another folder than a string does. */
function kindOf(field: FieldInterface): string {
  return typeOf(field).replace('string', field.path === 'path' ? 'path' : 'string');
}

function variablesOf({ env, formerEnv = [] }: FieldInterface): string[] {
  return env ? [env, ...formerEnv] : [...formerEnv];
}

/** With each duration or size as its number, so that `60s` and `1m` are the same. */
function measured(field: FieldInterface, value: unknown): unknown {
  if (!field.unit || value === undefined) return value;
  if (typeof value !== 'object' || !value) return numberOf(field, value as string);
  return Object.entries(value).map(([key, item]) => [key, measured(field, item)]);
}

function numberOf({ unit }: FieldInterface, value: string | number): number {
  const isText = unit && typeof value === 'string';
  return isText ? (quantityOf({ details: { type: unit } }, value) ?? NaN) : Number(value);
}

export function isNeeded(field: FieldInterface): boolean {
  return field.required === true && field.default === undefined;
}

/** To a user, a default of false, of nothing in a list or of a count of 0 is no default. */
function defaultOf({ type, default: value }: FieldInterface): unknown {
  const isEmpty = typeof value === 'object' && Object.keys(value ?? {}).length === 0;
  return isEmpty || value === false || (type === 'count' && value === 0) ? undefined : value;
}

function choiceChanges({ choices: before }: FieldInterface, { choices }: FieldInterface): Change[] {
  if (!choices) return [];
  if (!before) {
    return [['narrower', ['choices'], `now takes only ${choices.map(spell).join(', ')}`]];
  }
  return before
    .filter((choice) => !choices.includes(choice))
    .map((choice) => ['gone', [String(choice)], `no longer takes ${spell(choice)}`]);
}

function boundChanges(old: FieldInterface, next: FieldInterface): Change[] {
  const numbers = old.choices?.map((choice) => numberOf(old, choice));
  const lowest = old.unit ? 0 : -Infinity;
  const least = numberOf(old, old.min ?? (numbers ? Math.min(...numbers) : lowest));
  const most = numberOf(old, old.max ?? (numbers ? Math.max(...numbers) : Infinity));
  const checksPath = next.path === 'readable' || next.path === 'writable';
  const bounds = {
    min: next.min !== undefined && numberOf(next, next.min) > least && `at least ${next.min}`,
    max: next.max !== undefined && numberOf(next, next.max) < most && `at most ${next.max}`,
    pattern: next.pattern && next.pattern !== old.pattern && `like ${next.pattern}`,
    path: checksPath && next.path !== old.path && `a ${next.path} file`,
  };
  return Object.entries(bounds).flatMap(([what, words]): Change[] =>
    words ? [['narrower', [what], `must now be ${words}`]] : [],
  );
}

function spell(value: unknown): string {
  return value === undefined ? 'none' : JSON.stringify(value);
}
