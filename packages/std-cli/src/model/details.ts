// Checks what an author says about an option, for the authors whom no compiler checks.

import { didYouMean } from '../messages/suggest.js';
import { authorMistake } from '../messages/wording.js';
import type { AnyCommand } from './declaration.js';
import { badSpec, canNameAnOption } from './grammar.js';
import { hasUnit, isPath, takesValue, type Field, type FieldDetails } from './model.js';
import { boundsOf, EXAMPLES, quantityOf } from './units.js';

const DETAILS = [
  ...['help', 'placeholder', 'default', 'required', 'choices', 'min', 'max', 'pattern', 'type'],
  ...['env', 'secret', 'hidden', 'deprecated', 'group', 'conflicts', 'requires', 'validate'],
  ...['merge', 'split', 'complete', 'abbreviate', 'checkDefault', 'error', 'rc', 'formerly'],
  ...['request', 'verbosity', 'role', 'letterOnly'],
];

export function detailsOf(spec: string, declared: unknown): FieldDetails {
  if (typeof declared === 'string') return { help: declared };
  checkKeys(`the details of '${spec}'`, declared, DETAILS);
  return declared as FieldDetails;
}

/** A misspelt key would otherwise be a rule that silently never applies. */
export function checkKeys(what: string, object: unknown, known: readonly string[]): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw authorMistake(`${what} must be an object`);
  }
  const odd = Object.keys(object).find((key) => !known.includes(key));
  if (!odd) return;
  const isSetting = /'(?:commands|args)'$/.test(what);
  const hint = isSetting
    ? '; settings are the second argument, after the options or []'
    : didYouMean(
        odd === 'description' ? (known.includes('help') ? 'help' : 'summary') : odd,
        known,
      );
  throw authorMistake(`unknown key '${odd}' in ${what}${hint}`);
}

export function checkFunctions(declared: Pick<AnyCommand, 'before' | 'run' | 'after'>): void {
  for (const key of ['before', 'run', 'after'] as const) {
    if (declared[key] && typeof declared[key] !== 'function') {
      throw authorMistake(`${key} must be a function`);
    }
  }
}

export function namesManualFile(text: string): boolean {
  return /^\S+\.(?:md|pod|txt)$/.test(text);
}

export function checkManual(manual: unknown): void {
  if (typeof manual === 'string' && namesManualFile(manual)) {
    throw authorMistake(`manual is text or a URL: write new URL('${manual}', import.meta.url)`);
  }
}

export function checkDetails<Checked extends Field>(field: Checked): Checked {
  const isPlain = Object.keys(field.details).every((key) => key === 'help');
  const why = !isPlain && whyUnfit(field);
  if (why) throw badSpec(field.spec, why);
  return field;
}

function whyUnfit(field: Field): string | undefined {
  const { choices, pattern, type, validate, merge, split, complete, rc, formerly } = field.details;
  const expected =
    field.type === 'flag' ? 'boolean' : field.type === 'string' ? 'string' : 'number';

  if (pattern && (expected !== 'string' || !(pattern instanceof RegExp))) {
    return 'pattern is a RegExp, for strings';
  }
  if (type && (isPath(field) || hasUnit(field) ? expected !== 'string' : type !== field.type)) {
    return `type '${type}' does not fit it`;
  }
  if (choices) {
    const fit = Array.isArray(choices) && choices.every((choice) => typeof choice === expected);
    if (!fit || choices.length === 0 || !takesValue(field)) {
      return 'choices must be a list of the values that it takes';
    }
  }
  if (validate && typeof validate !== 'function' && !validate['~standard']) {
    return 'validate must be a function or a Standard Schema';
  }
  if (merge !== undefined && merge !== 'replace') return "merge is 'replace', or is left out";
  if (split !== undefined && (typeof split !== 'string' || !split || field.shape === 'single')) {
    return "split is the text between the items of a list or a map, such as ','";
  }
  if (complete && complete !== 'folder' && typeof complete !== 'function') {
    return "complete is 'folder', false or a function";
  }
  if (rc !== undefined && typeof rc !== 'boolean') return 'rc is false, or is left out';
  const isName = (name: unknown): boolean => typeof name === 'string' && canNameAnOption(name);
  if (formerly && !(Array.isArray(formerly) && formerly.every(isName))) {
    return "formerly is a list of names without dashes, such as ['zone']";
  }
  const badDefault = field.details.default !== undefined && whyBadDefault(field, expected);
  return badDefault || whyBadBounds(field, expected);
}

function whyBadBounds(field: Field, expected: string): string | undefined {
  const { min, max, choices = [], default: fallback, type } = field.details;
  const bounds = [min, max].filter((bound) => bound !== undefined);
  if (hasUnit(field)) {
    const defaults = Object.values(field.shape === 'single' ? [fallback ?? '0'] : (fallback ?? []));
    const odd = [...bounds, ...choices, ...(defaults as unknown[])]
      .map(String)
      .find((text) => quantityOf(field, text) === undefined);
    if (odd !== undefined) return `'${odd}' is not ${EXAMPLES[type as keyof typeof EXAMPLES]}`;
  } else if (bounds.length > 0 && expected !== 'number') {
    return 'min and max are for numbers, durations and sizes';
  }
  const { min: least = -Infinity, max: most = Infinity } = boundsOf(field);
  return least > most ? 'min is more than max' : undefined;
}

function whyBadDefault({ shape, details }: Field, expected: string): string | undefined {
  const given = details.default;
  const givenShape = Array.isArray(given) ? 'list' : typeof given === 'object' ? 'map' : 'single';
  const items = givenShape === 'single' ? [given] : Object.values(given ?? [null]);
  if (givenShape !== shape || items.some((item) => typeof item !== expected)) {
    return `the default must be ${shape === 'single' ? `a ${expected}` : `a ${shape} of ${expected}s`}`;
  }
  return undefined;
}
