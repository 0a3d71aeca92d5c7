// What stands for `${\n}`, and for a variable that is not set.

import { MASK, userMistake, type Origin } from '../../messages/wording.js';
import type { Expansion } from './expand.js';

/** `${\n}` and `${\u2028}` give what a line cannot hold. */
export function escaped(found: string, origin: Origin): string {
  const [, escape] = /^\$\{(\\(?:[nrt]|u[\da-fA-F]{4}))\}$/.exec(found) ?? [];
  if (escape) return JSON.parse(`"${escape}"`) as string;
  throw userMistake(
    origin,
    "'${' must be followed by a variable's name and '}' (single quotes keep a $ as it is)",
  );
}

/** Notes the fault, and gives text that the option can take, so that the line is read to its end. */
export function unset(name: string, result: Expansion, isInKey: boolean): string {
  const { details, type = 'string' } = result.field ?? {};
  // What does not look like a variable may be a password that starts with $.
  const shown = details?.secret && /[a-z]/.test(name) ? MASK : name;
  result.fault ??= `the variable ${shown} is not set (single quotes keep a $ as it is)`;
  return type === 'string' || isInKey ? `$${shown}` : '1';
}
