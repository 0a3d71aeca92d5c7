// Reads what a command says of its work, and gives it the options that this brings.

import { either, authorMistake } from '../messages/wording.js';
import type { AnyCommand } from './declaration.js';
import { keyOf } from './grammar.js';
import { namesWithFormer, type DeclaredResult, type Field, type Option } from './model.js';
import { withVariable } from './options.js';
import type * as Results from './result.js';
import { standardOption } from './standard.js';

const results = (): typeof Results => require('./result.js') as typeof Results;

/** From the weakest to the strongest. */
export const EFFECTS = ['read', 'write', 'destructive'] as const;

export type Work = Pick<AnyCommand, 'effect' | 'confirm' | 'result'>;

interface Surroundings {
  /** The options and arguments that the command has already. */
  readonly fields: readonly Field[];
  readonly runs: boolean;
  readonly passThrough: boolean;
  readonly envPrefix: string | undefined;
}

export function readWork(
  work: Work,
  { fields, runs, passThrough, envPrefix }: Surroundings,
): { result: DeclaredResult | undefined; options: Option[] } {
  checkWork(work, runs);
  const result = work.result === undefined ? undefined : results().parseResult(work.result);
  const offered = [
    ...(work.effect === 'destructive' ? confirmationOptions(passThrough) : []),
    // They may well be meant for the program that a wrapper passes them on to.
    ...(result && !passThrough ? results().resultOptions(result) : []),
  ];
  const options = withRoomFor(offered, fields).map((option) => withVariable(option, envPrefix));
  return { result, options };
}

function checkWork({ effect, confirm, result }: Work, runs: boolean): void {
  if (effect !== undefined && !EFFECTS.includes(effect)) {
    throw authorMistake(`effect is ${either(EFFECTS)}, not '${String(effect)}'`);
  }
  if (!runs && (effect ?? result)) {
    throw authorMistake('effect and result are not inherited: give them to each command that runs');
  }
  if (confirm === undefined) return;
  if (effect !== 'destructive') throw authorMistake("confirm needs the effect 'destructive'");
  if (confirm !== false && typeof confirm !== 'string' && typeof confirm !== 'function') {
    throw authorMistake('confirm is a question, a function that gives one, or false');
  }
}

function confirmationOptions(passThrough: boolean): Option[] {
  const help = 'Do not ask for confirmation';
  return [
    standardOption(passThrough ? 'yes' : 'y|yes', { help, role: 'yes', rc: false }),
    standardOption('show-question', { role: 'question', request: 'show-question', hidden: true }),
  ];
}

/** Each gives way to a field of its name, in any style, or of its role. The forms exclude each other. */
function withRoomFor(offered: readonly Option[], fields: readonly Field[]): Option[] {
  const taken = fields.flatMap((field) => [field.name, ...namesWithFormer(field)]);
  const isFree = (name: string): boolean =>
    !taken.some((next) => keyOf(next, 'camel') === keyOf(name, 'camel'));
  const kept = offered.filter(
    ({ name, details }) =>
      isFree(name) && !fields.some((field) => field.details.role === details.role),
  );
  const forms = [...fields, ...kept].filter(({ details }) => /json|csv/.test(details.role ?? ''));
  return kept.map((option) => {
    const rivals = forms.includes(option) ? forms.filter((other) => other !== option) : [];
    const conflicts = rivals.length > 0 && { conflicts: rivals.map(({ name }) => name) };
    return {
      ...option,
      names: option.names.filter(isFree),
      details: { ...option.details, ...conflicts },
    };
  });
}
