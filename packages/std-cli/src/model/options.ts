// Builds a command's options from what its author declared and what it inherits.

import { authorMistake } from '../messages/wording.js';
import { checkDetails, detailsOf } from './details.js';
import { badSpec, parseOptionSpec } from './grammar.js';
import { flagOf, namesWithFormer, type FieldDetails, type Option } from './model.js';
import type { Keys } from './declaration.js';

export interface Rules {
  readonly keys: Keys | undefined;
  readonly envPrefix: string | undefined;
  readonly allowOverride: boolean;
}

const RESTATABLE = ['default', 'required', 'help', 'abbreviate'];

/** Puts the declared options, a suite's if one is named, in front of the inherited ones. */
export function addOptions(
  inherited: readonly Option[],
  declared: unknown,
  rules: Rules,
  suite?: string,
): Option[] {
  const own: Option[] = [];
  let others = inherited;
  for (const [spec, written] of entriesOf(declared)) {
    const details = detailsOf(spec, written);
    const same = others.find((option) => option.spec === spec && isRestatable(option, rules));
    if (same) {
      others = others.map((option) => (option === same ? restated(same, details) : option));
      continue;
    }
    const parsed = parseOptionSpec(spec, rules.keys);
    if (parsed.name.length === 1 && !details.letterOnly) {
      const example = `${parsed.name}|long-name`;
      throw badSpec(spec, `a short name needs a long one beside it, as in '${example}'`);
    }
    const option: Option = {
      ...parsed,
      details,
      ...(suite ? { owner: 'suite', suite } : { owner: 'tool' }),
    };
    if (details.request) others = addAliases(others, option, rules);
    else own.push(withVariable(checkDetails(option), rules.envPrefix));
  }

  if (own.length === 0 && others === inherited) return [...inherited];

  // A tool's own --color has a --no-color of its own.
  if (own.some((option) => namesWithFormer(option).includes('color'))) {
    others = others.filter(({ details }) => details.request !== 'no-color');
  }
  const all = [...own, ...others];
  if (!clashIn(all)) return all;

  const taken = namesTakenBy(own);
  const keys = new Map(own.map((option) => [option.key, option]));
  const kept = others.flatMap((option) => makeRoom(option, taken, keys, rules.allowOverride));
  const clash = clashIn([...own, ...kept]);
  if (clash) throw clash();
  return [...own, ...kept];
}

/** Gives an option the variable that `envPrefix` implies, unless it names its own. */
export function withVariable(option: Option, prefix: string | undefined): Option {
  const { env, request, rc, formerly } = option.details;
  if (!prefix || env || env === false || request || rc === false) return option;
  const variableOf = (name: string): string =>
    `${prefix.replace(/_$/, '')}_${name.replaceAll('-', '_').toUpperCase()}`;
  const former = formerly && {
    formerEnv: formerly.filter((name) => name.length > 1).map(variableOf),
  };
  return { ...option, details: { ...option.details, env: variableOf(option.name), ...former } };
}

/** Under `allow_preset_override`, the same spec takes a preset's or a suite's place instead. */
function isRestatable({ owner, details }: Option, { allowOverride }: Rules): boolean {
  return owner === 'tool' || (owner !== 'standard' && !details.request && !allowOverride);
}

function restated(option: Option, changes: FieldDetails): Option {
  const fixed = (Object.keys(changes) as (keyof FieldDetails)[]).find(
    (key) => !RESTATABLE.includes(key) && changes[key] !== option.details[key],
  );
  if (fixed) {
    const why = `it is inherited, so only its default, required and help can change, not ${fixed}`;
    throw badSpec(option.spec, why);
  }
  // An inherited default would meet the requirement, so that nobody ever had to give a value.
  const dropped = changes.required ? { default: undefined } : {};
  const details = { ...option.details, ...dropped, ...changes };
  return checkDetails({ ...option, details, isRestated: true });
}

function entriesOf(declared: unknown): [string, unknown][] {
  if (Array.isArray(declared) && declared.every((spec) => typeof spec === 'string')) {
    return declared.map((spec) => [spec, {}]);
  }
  if (typeof declared === 'object' && declared !== null && !Array.isArray(declared)) {
    return Object.entries(declared);
  }
  throw authorMistake('options are a list of specs, or an object from spec to help or details');
}

/** `scriptOptions` has `V|version`, which lends a letter to the preset and replaces nothing. */
function addAliases(options: readonly Option[], alias: Option, rules: Rules): Option[] {
  const taken = namesTakenBy([alias]);
  return options.flatMap((option) =>
    option.details.request === alias.details.request
      ? { ...option, names: [...new Set([...alias.names, ...option.names])], isRestated: true }
      : makeRoom(option, taken, new Map(), rules.allowOverride),
  );
}

function spellingsOf(option: Option): readonly string[] {
  const names = namesWithFormer(option);
  return option.negatable ? names.flatMap((name) => [name, `no${name}`, `no-${name}`]) : names;
}

function namesTakenBy(options: readonly Option[]): Map<string, Option> {
  return new Map(options.flatMap((option) => spellingsOf(option).map((name) => [name, option])));
}

/** What is left of an inherited option once the newer ones have taken their names and keys. */
function makeRoom(
  option: Option,
  names: ReadonlyMap<string, Option>,
  keys: ReadonlyMap<string, Option>,
  allowOverride: boolean,
): Option[] {
  const lostName = option.names.find((name) => names.has(name));
  const keyTaker = option.details.request ? undefined : keys.get(option.key);
  const taker = lostName === undefined ? keyTaker : names.get(lostName);
  if (!taker || option.owner === 'tool') return [option];

  if (option.owner !== 'standard' && !allowOverride) {
    const owner = option.suite ? `an option of the suite ${option.suite}` : 'a preset';
    throw badSpec(
      taker.spec,
      `${flagOf(lostName ?? option.name)} is ${owner}; ` +
        "choose another name, or configure 'allow_preset_override'",
    );
  }
  const left = option.names.filter((name) => !names.has(name));
  return keyTaker || left.length === 0 ? [] : [{ ...option, names: left }];
}

/** The first name or key that two options claim, as the mistake that it would be. */
function clashIn(options: readonly Option[]): (() => TypeError) | undefined {
  const owners = new Map<string, Option>();
  for (const option of options) {
    const claims = spellingsOf(option).map(flagOf);
    if (!option.details.request) claims.push(`the key ${option.key}`);
    for (const claim of claims) {
      const owner = owners.get(claim);
      if (owner) {
        return () => badSpec(option.spec, `${claim} is used twice, here and in '${owner.spec}'`);
      }
      owners.set(claim, option);
    }
  }
  return undefined;
}
