// Tells which of a script's options do the job of a preset.

import { describe, type Descriptions } from '../interface/descriptions.js';
import { actionsOf } from '../interface/uses.js';
import { variableOf } from '../interface/variable-names.js';
import type { Program } from '../reading/program.js';
import type { Draft } from './drafts.js';

type Preset = NonNullable<Draft['preset']>;

const PRESETS: readonly Preset[] = ['help', 'man', 'version', 'verbose'];

/** How to tell that a bare letter is a preset, by the name of its variable, its help or its code. */
const SIGNS = [
  {
    preset: 'help',
    letter: /^[h?]$/i,
    variable: /^(?:\w+-)?(?:help|usage)$/,
    help: /^(?:(?:print|show|display|give|get|output|this|brief|short|the)\w*\b.{0,30})?\b(?:help|usage|this (?:message|text|screen))/i,
    code: /usage|help|perldoc|syntax|synopsis/i,
  },
  { preset: 'verbose', letter: /^v$/i, variable: /^verbose$/, help: /verbos/i, code: /verbos/i },
  {
    preset: 'version',
    letter: /^v$/i,
    variable: /^(?:\w+-)?version$/,
    help: /^(?:(?:print|show|display|output|report)\w*\b.{0,30})?\bversion/i,
    code: /version/i,
  },
] as const;

/** Other names for `--man`. Those that are not sure may also mean "by hand" or a Kubernetes pod. */
const SURELY_MANUAL = /^(?:man[-_]?(?:page|help)|perldoc)$/i;
const MAYBE_MANUAL = /^(?:manual|pod|docs?|documentation|(?:full|long)[-_]?help)$/i;

/** One draft, unless its names are those of several presets, as in `help|man`. */
export function withPresets(program: Program, descriptions: Descriptions, draft: Draft): Draft[] {
  if (!/^[!+]?$/.test(draft.ending)) return [draft];
  const presetOf = (name: string): Preset | undefined =>
    PRESETS.find((preset) => preset === name.toLowerCase());
  const [first, ...others] = new Set(draft.names.flatMap((name) => presetOf(name) ?? []));
  if (!first && showsManual(program, draft)) return [{ ...draft, preset: 'man' }];
  if (!first) return [{ ...draft, preset: presetOfLetters(program, descriptions, draft) }];
  return [first, ...others].map((preset) => ({
    ...draft,
    preset,
    names: draft.names.filter((name) => (presetOf(name) ?? first) === preset),
  }));
}

function showsManual(program: Program, { names, spec }: Draft): boolean {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (!has(SURELY_MANUAL) && !has(MAYBE_MANUAL)) return false;
  const actions = actionsOf(program, spec);
  if (actions.length === 0) return has(SURELY_MANUAL);
  return actions.some((code) => /pod2usage|perldoc|['"`]man\b/i.test(code));
}

function presetOfLetters(
  program: Program,
  descriptions: Descriptions,
  { names, spec }: Draft,
): Preset | undefined {
  const letters = names.filter((name) => name !== 'usage');
  const signs = SIGNS.filter(({ letter }) => letters.every((name) => letter.test(name)));
  const [usual] = signs;
  if (!usual || letters.length === 0) return undefined;
  if (usual.preset === 'help' && names.some((name) => /^(?:\?|usage)$/.test(name))) return 'help';

  const variable = variableOf(program, spec);
  const named = signs.find((sign) => sign.variable.test(variable ?? ''));
  if (named || (variable && !spec.code)) return named?.preset;

  const help = describe(descriptions, names)?.help;
  if (help) return signs.find((sign) => sign.help.test(help))?.preset;

  const actions = actionsOf(program, spec);
  const [shown] = actions.flatMap((code) => signs.filter((sign) => sign.code.test(code)));
  const isUsual = actions.length === 0 && !/^[HV]$/.test(letters.join(''));
  return (shown ?? (isUsual ? usual : undefined))?.preset;
}
