// Finds what a script does with an option's value, which is the best hint of what the option means.

import { runsBefore } from '../reading/order.js';
import type { Place } from '../reading/places.js';
import { sameVariable, sourceLine, type Program } from '../reading/program.js';
import { statementOf } from '../syntax/tree.js';
import type { Spec } from './specs.js';

/** A long block can mention anything. */
const TELLING_START = 120;

/** The mentions of the option's place after the call, as they stand in the file. */
export function usesOf(program: Program, { place, call }: Spec): Place[] {
  if (!place) return [];
  const statement = statementOf(call.token);
  const end = statement.find((node) => node.end > call.token.end)?.end ?? call.token.end;
  return program
    .mentionsOf(place)
    .filter(
      (mention) =>
        (mention.first.at < call.token.at || mention.first.at >= end) &&
        runsBefore(program, call.token, mention.first) &&
        sameVariable(program, mention, place),
    );
}

/** The start of the option's callback, or else of each statement that mentions the option. */
export function actionsOf(program: Program, spec: Spec): string[] {
  const { code } = spec;
  const named = code?.kind === 'code' && code.name && code.body ? [[code.body]] : [];
  const actions = code
    ? [code.from, ...named]
    : usesOf(program, spec).map(({ first }) => statementOf(first));
  return actions.map((nodes) => sourceLine(program, nodes).slice(0, TELLING_START));
}
