// Decides which values of the files commander gets to see: none that a stronger source overrides,
// whether by a value of its own, by `implies` or by `conflicts`.

import type { Config } from '../../config/layers.js';
import { COMMAND_LINE, userMistake, type Origin } from '../../messages/wording.js';
import type { Option } from '../../model/model.js';
import { originsOf, type Setting, type Settings } from '../../values/merge.js';
import { hasConflicts } from '../internals/inspect.js';
import { lastOptionOf } from './apply.js';
import type { CommanderOption } from '../internals/types.js';
import { optionsByName } from '../model/fields.js';
import type { Step } from '../parse/dry-run.js';

/** One layer's value for one option. */
export interface Source {
  readonly field: Option;
  /** The index of its layer. */
  readonly rank: number;
  readonly origin: Origin;
  /** Absent where a file turns off what has no flag for that. */
  readonly option: CommanderOption | undefined;
  /** Absent for what commander reads itself: its command line and its variables. */
  readonly setting?: Setting;
}

export interface Precedence {
  /** Each with what is left of its `implies`. */
  readonly applied: ReadonlyMap<Source, Readonly<Record<string, unknown>>>;
  readonly overridden: readonly Source[];
}

interface Claim {
  readonly key: string;
  readonly source: Source;
  readonly isImplied: boolean;
}

/**
 * `given` is what the layers set, without all that commander reads itself. `isCancelled` tells the
 * sources that lose by a rule that commander does not have.
 */
export function precedenceOf(
  step: Step,
  config: Config,
  given: Settings,
  isCancelled: (source: Source) => boolean,
): Precedence {
  const sources = sourcesOf(step, config, given).sort((a, b) => b.rank - a.rank);
  const applied = new Map<Source, Record<string, unknown>>();
  const claims: Claim[] = [];
  const withConflicts = step.command.options.filter(hasConflicts);

  for (const source of sources.filter((next) => !isCancelled(next))) {
    const { field, option, rank } = source;
    // Between its own sources, commander decides as it always did.
    const others = claims.filter((claim) => source.setting ?? claim.source.setting);
    const stronger = others.filter((claim) => claim.source.rank > rank);
    const opposes = (key: string) => (claim: Claim) => conflict(withConflicts, key, claim.key);
    const replaces = (claim: Claim): boolean =>
      claim.key === field.key && (claim.isImplied || !addsUp(source));
    if (stronger.some((claim) => replaces(claim) || (option && opposes(field.key)(claim)))) {
      continue;
    }

    const conflicting =
      option && others.filter(({ isImplied }) => !isImplied).find(opposes(field.key));
    if (conflicting) throw clash(conflicting.source, source);

    const isLastWord = !stronger.some(({ key }) => key === field.key);
    const isOpen = (key: string): boolean =>
      !stronger.some((claim) => claim.key === key || opposes(key)(claim)) &&
      !sources.some((other) => other.field.key === key && (!other.setting || other.rank >= rank));
    const implied = Object.entries((isLastWord && option?.implied) || {}).filter(([key]) =>
      isOpen(key),
    );
    applied.set(source, Object.fromEntries(implied));
    if (option) claims.push({ key: field.key, source, isImplied: false });
    claims.push(...implied.map(([key]) => ({ key, source, isImplied: true })));
  }
  return { applied, overridden: sources.filter((source) => !applied.has(source)) };
}

function sourcesOf(
  { command, model, uses }: Step,
  { layers, variables }: Config,
  given: Settings,
): Source[] {
  const settings = [...given.values()].filter(({ layer }) => layer >= 0);
  const byName = optionsByName(command);

  return model.options.flatMap((field) => {
    const isOwn = field.owner === 'tool' && field.names.includes(field.name);
    const options = isOwn && byName.get(field.name);
    if (!options) return [];
    const typed = uses.findLast(({ option }) => options.includes(option))?.option;
    const variable = options.findLast(({ envVar }) => envVar && envVar in process.env);
    const setting = settings.find((next) => next.field.spec === field.spec);

    const sources: Source[] = [];
    if (typed) {
      sources.push({ field, rank: layers.length - 1, origin: COMMAND_LINE, option: typed });
    } else if (variable) {
      const origin = `$${variable.envVar}`;
      sources.push({ field, rank: layers.indexOf(variables), origin, option: variable });
    }
    if (setting) {
      const option = lastOptionOf(options, setting);
      sources.push({ field, rank: setting.layer, origin: originsOf(setting), option, setting });
    }
    return sources;
  });
}

/** commander adds to the value that it finds, so only what is applied before it can add up. */
function addsUp({ field, setting }: Source): boolean {
  const gathers = field.shape === 'list' || field.type === 'count';
  // A parser may well not collect, and then a secret's file would be read for nothing.
  const isFile = field.most === 1 && setting?.entries.some((entry) => entry.isFile);
  return setting !== undefined && gathers && !isFile && field.details.merge !== 'replace';
}

function conflict(options: readonly CommanderOption[], a: string, b: string): boolean {
  const refuses = (key: string, other: string): boolean =>
    options.some(
      (option) => option.conflictsWith?.includes(other) && option.attributeName() === key,
    );
  return a !== b && (refuses(a, b) || refuses(b, a));
}

function clash(first: Source, second: Source): Error {
  const labelOf = ({ option, field }: Source): string => option?.long ?? field.label;
  const where = [COMMAND_LINE, second.origin].includes(first.origin) ? '' : ` (${first.origin})`;
  return userMistake(
    second.origin,
    `${labelOf(second)} cannot be used with ${labelOf(first)}${where}`,
  );
}
