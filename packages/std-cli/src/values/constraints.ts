// Holds one setting to the limits that its author declared.

import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { didYouMean } from '../messages/suggest.js';
import { causeOf, either, userMistake } from '../messages/wording.js';
import { authorsWhy, shown, whyUnexpected } from '../parse/assignment.js';
import { hasUnit, type Field, type Scalar } from '../model/model.js';
import { originsOf, settingValue, type Entry, type Setting } from './merge.js';
import { boundsOf, EXAMPLES, quantityOf } from '../model/units.js';

/** A value that is used must be more than a placeholder. */
function checkFaults({ entries }: Setting): void {
  for (const { fault, origin } of entries) if (fault) throw userMistake(origin, fault);
}

export function checkLimits(setting: Setting, cwd: string): void {
  const { choices, min, max, pattern, type, checkDefault } = setting.field.details;
  if (setting.layer < 0 && checkDefault === false) return;
  checkFaults(setting);
  if ((choices ?? min ?? max ?? pattern ?? type) !== undefined) checkEach(setting, cwd);
}

function checkEach(setting: Setting, cwd: string): void {
  const { field, entries } = setting;
  const checked: readonly Entry[] =
    field.shape === 'single'
      ? [{ value: settingValue(setting) as Scalar, origin: originsOf(setting) }]
      : entries;
  for (const { value, origin } of checked) {
    if (value === true) continue;
    const why = whyOutside(field, value) ?? whyUnusable(field, String(value), cwd);
    if (why) throw userMistake(origin, authorsWhy(field, value) ?? why);
  }
}

function whyOutside(field: Field, value: Scalar): string | undefined {
  const { choices, pattern, secret } = field.details;
  const { min = -Infinity, max = Infinity } = boundsOf(field);
  if (choices && !choices.includes(value as string | number)) {
    if (secret) return whyUnexpected(field, 'one of its choices', value);
    const names = choices.map(String);
    return whyUnexpected(field, either(names), value) + didYouMean(String(value), names);
  }
  const amount = hasUnit(field) ? quantityOf(field, String(value)) : value;
  if (amount === undefined) return whyNoQuantity(field, String(value));
  if (typeof amount === 'number') {
    if (amount < min) return whyUnexpected(field, `at least ${field.details.min}`, value);
    if (amount > max) return whyUnexpected(field, `at most ${field.details.max}`, value);
  }
  // Unlike test, search keeps no state in a pattern that has the g flag.
  if (pattern && String(value).search(pattern) < 0) {
    return `${field.label} must match ${pattern}, but got ${shown(field, value)}`;
  }
  return undefined;
}

function whyNoQuantity(field: Field, text: string): string {
  const { type, secret } = field.details;
  return type === 'duration' && !secret && /^\d{1,9}(?:\.\d{1,9})?$/.test(text)
    ? `${field.label} needs a unit: write ${text}ms, ${text}s, ${text}m, ${text}h or ${text}d`
    : whyUnexpected(field, EXAMPLES[type as keyof typeof EXAMPLES], text);
}

function whyUnusable(field: Field, file: string, cwd: string): string | undefined {
  const { type } = field.details;
  if ((type !== 'readable' && type !== 'writable') || file === '-') return undefined;
  const cannot = `${field.label}: cannot ${type === 'readable' ? 'read' : 'write'} ${shown(field, file)}`;
  if (file === '' || file.includes('\0')) return `${cannot}: it is not a file's name`;
  try {
    const path = resolve(cwd, file);
    if (type === 'readable') accessSync(path, constants.R_OK);
    else if (statSync(path, { throwIfNoEntry: false, bigint: true })) {
      accessSync(path, constants.W_OK);
    } else accessSync(`${dirname(path)}/`, constants.W_OK);
    return undefined;
  } catch (error) {
    return `${cannot}: ${causeOf(error)}`;
  }
}
