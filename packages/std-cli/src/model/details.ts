// Checks what an author says about an option, for the authors whom no compiler checks.

import { didYouMean } from '../messages/suggest.js';
import { authorMistake } from '../messages/wording.js';
import { badSpec } from './grammar.js';
import { isPath, takesValue, type Field, type FieldDetails } from './model.js';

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
    : didYouMean(odd, known);
  throw authorMistake(`unknown key '${odd}' in ${what}${hint}`);
}

export function checkManual(manual: unknown): void {
  if (typeof manual === 'string' && /^\S+\.(?:md|pod|txt)$/.test(manual)) {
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
  const { choices, min, max, pattern, type, validate, merge, split, complete } = field.details;
  const wanted = field.type === 'flag' ? 'boolean' : field.type === 'string' ? 'string' : 'number';

  if ((min ?? max) !== undefined && wanted !== 'number') return 'min and max are for numbers';
  if ((min ?? -Infinity) > (max ?? Infinity)) return 'min is more than max';
  if (pattern && (wanted !== 'string' || !(pattern instanceof RegExp))) {
    return 'pattern is a RegExp, for strings';
  }
  if (type && (isPath(field) ? wanted !== 'string' : type !== field.type)) {
    return `type '${type}' does not fit it`;
  }
  if (choices) {
    const fit = Array.isArray(choices) && choices.every((choice) => typeof choice === wanted);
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
  return field.details.default === undefined ? undefined : whyBadDefault(field, wanted);
}

function whyBadDefault({ shape, details }: Field, wanted: string): string | undefined {
  const given = details.default;
  const givenShape = Array.isArray(given) ? 'list' : typeof given === 'object' ? 'map' : 'single';
  const items = givenShape === 'single' ? [given] : Object.values(given ?? [null]);
  if (givenShape !== shape || items.some((item) => typeof item !== wanted)) {
    return `the default must be ${shape === 'single' ? `a ${wanted}` : `a ${shape} of ${wanted}s`}`;
  }
  return undefined;
}
