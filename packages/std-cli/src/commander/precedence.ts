// Decides which values of the files commander gets to see: none that a stronger voice overrules,
// whether by a value of its own, by `implies` or by `conflicts`.

import type { Config } from '../config/layers.js';
import { COMMAND_LINE, userMistake, type Origin } from '../messages/wording.js';
import type { Option } from '../model/model.js';
import { originsOf, type Setting, type Settings } from '../values/merge.js';
import { speakerOf } from './apply.js';
import { optionsNamed } from './fields.js';
import type { CommanderCommand, CommanderOption } from './internals.js';
import type { Step } from './survey.js';

/** One source's say about one option. */
export interface Voice {
  readonly field: Option;
  /** The index of its layer. */
  readonly rank: number;
  readonly origin: Origin;
  /** Absent where a file turns off what has no flag for that. */
  readonly option: CommanderOption | undefined;
  /** Absent for what commander reads itself: its command line and its variables. */
  readonly setting?: Setting;
}

export interface Verdict {
  /** Each with what is left of its `implies`. */
  readonly heard: ReadonlyMap<Voice, Readonly<Record<string, unknown>>>;
  readonly overruled: readonly Voice[];
}

interface Claim {
  readonly key: string;
  readonly voice: Voice;
  readonly isImplied: boolean;
}

/** `given` is what the layers set, without all that commander reads itself. */
export function weigh(step: Step, config: Config, given: Settings): Verdict {
  const voices = voicesOf(step, config, given).sort((a, b) => b.rank - a.rank);
  const heard = new Map<Voice, Record<string, unknown>>();
  const claims: Claim[] = [];

  for (const voice of voices) {
    const { field, option, rank } = voice;
    // Between its own voices, commander decides as it always did.
    const others = claims.filter((claim) => voice.setting ?? claim.voice.setting);
    const stronger = others.filter((claim) => claim.voice.rank > rank);
    const opposes = (key: string) => (claim: Claim) => conflict(step.command, key, claim.key);
    const replaces = (claim: Claim): boolean =>
      claim.key === field.key && (claim.isImplied || !addsUp(voice));
    if (stronger.some((claim) => replaces(claim) || (option && opposes(field.key)(claim)))) {
      continue;
    }

    const rival = option && others.filter(({ isImplied }) => !isImplied).find(opposes(field.key));
    if (rival) throw clash(rival.voice, voice);

    const isLastWord = !stronger.some(({ key }) => key === field.key);
    const isOpen = (key: string): boolean =>
      !stronger.some((claim) => claim.key === key || opposes(key)(claim)) &&
      !voices.some((other) => other.field.key === key && (!other.setting || other.rank >= rank));
    const implied = Object.entries((isLastWord && option?.implied) || {}).filter(([key]) =>
      isOpen(key),
    );
    heard.set(voice, Object.fromEntries(implied));
    if (option) claims.push({ key: field.key, voice, isImplied: false });
    claims.push(...implied.map(([key]) => ({ key, voice, isImplied: true })));
  }
  return { heard, overruled: voices.filter((voice) => !heard.has(voice)) };
}

function voicesOf(
  { command, model, uses }: Step,
  { layers, variables }: Config,
  given: Settings,
): Voice[] {
  const settings = [...given.values()].filter(({ layer }) => layer >= 0);

  return model.options.flatMap((field) => {
    const isOwn = field.owner === 'tool' && field.names.includes(field.name);
    const options = isOwn ? optionsNamed(command, field.name) : [];
    const typed = uses.findLast(({ option }) => options.includes(option))?.option;
    const variable = options.findLast(({ envVar }) => envVar && envVar in process.env);
    const setting = options[0] && settings.find((next) => next.field.spec === field.spec);

    const voices: Voice[] = [];
    if (typed) {
      voices.push({ field, rank: layers.length - 1, origin: COMMAND_LINE, option: typed });
    } else if (variable) {
      const origin = `$${variable.envVar}`;
      voices.push({ field, rank: layers.indexOf(variables), origin, option: variable });
    }
    if (setting) {
      const option = speakerOf(options, setting);
      voices.push({ field, rank: setting.layer, origin: originsOf(setting), option, setting });
    }
    return voices;
  });
}

/** commander adds to the value that it finds, so only what is applied before it can add up. */
function addsUp({ field, setting }: Voice): boolean {
  const gathers = field.shape === 'list' || field.type === 'count';
  return setting !== undefined && gathers && field.details.merge !== 'replace';
}

function conflict({ options }: CommanderCommand, a: string, b: string): boolean {
  const refuses = (key: string, other: string): boolean =>
    options.some(
      (option) => option.conflictsWith?.includes(other) && option.attributeName() === key,
    );
  return a !== b && (refuses(a, b) || refuses(b, a));
}

function clash(first: Voice, second: Voice): Error {
  const labelOf = ({ option, field }: Voice): string => option?.long ?? field.label;
  const where = [COMMAND_LINE, second.origin].includes(first.origin) ? '' : ` (${first.origin})`;
  return userMistake(
    second.origin,
    `${labelOf(second)} cannot be used with ${labelOf(first)}${where}`,
  );
}
