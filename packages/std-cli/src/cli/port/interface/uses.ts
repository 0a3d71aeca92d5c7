// Finds what a script does with an option's value, which is the best hint of what the option means.

import { runsBefore } from '../reading/order.js';
import { samePlace, type Place } from '../reading/places.js';
import { sameVariable, sourceOf, type Program } from '../reading/program.js';
import { statementOf } from '../syntax/tree.js';
import type { Spec } from './specs.js';

/** The mentions of the option's place after the call, as they stand in the file. */
export function usesOf(program: Program, { place, call }: Spec): Place[] {
  if (!place) return [];
  const statement = statementOf(call.token);
  const end = statement.find((node) => node.end > call.token.end)?.end ?? call.token.end;
  return (program.mentions.get(place.variable) ?? []).filter(
    (mention) =>
      samePlace(mention, place) &&
      (mention.first.at < call.token.at || mention.first.at >= end) &&
      runsBefore(program, call.token, mention.first) &&
      sameVariable(program, mention, place),
  );
}

/** The code that acts on the option: its callback, or else each statement that mentions it. */
export function actionsOf(program: Program, spec: Spec): string[] {
  const { code } = spec;
  if (code) return [sourceOf(program, code.from)];
  return usesOf(program, spec).map(({ first }) => sourceOf(program, statementOf(first)));
}
