// Finds the breaks in what a command does and gives.

import { resultTypeOf } from '../../documents/work.js';
import type { DeclaredResult } from '../../model/model.js';
import { EFFECTS } from '../../model/work.js';
import { finding, type Finding, type Rule } from './findings.js';
import type { Scope } from './scopes.js';

type Break = readonly [rule: Rule, parts: readonly string[], why: string];

export function workBreaks({ path, command: old }: Scope, { command: next }: Scope): Finding[] {
  const breaks: Break[] = old.result ? resultBreaks(old.result, next.result) : [];
  // Whoever relies on an effect must take a missing one for the strongest.
  if (old.effect && EFFECTS.indexOf(next.effect ?? 'destructive') > EFFECTS.indexOf(old.effect)) {
    breaks.push([
      'changed',
      ['effect'],
      `its effect was ${old.effect}, and is now ${next.effect ?? 'not declared'}`,
    ]);
  }
  if (next.confirms && !old.confirms) {
    breaks.push([
      'required',
      ['confirmation'],
      'it now asks for confirmation, so a script needs --yes',
    ]);
  }
  return breaks.map(([rule, parts, why]) =>
    finding(rule, [...path, ...parts], `${path.join(' ')}: ${why}`),
  );
}

function resultBreaks(old: DeclaredResult, next: DeclaredResult | undefined): Break[] {
  if (!next) return [['gone', ['result'], 'its result is no longer declared']];
  if (old.shape !== next.shape) {
    return [
      [
        'changed',
        ['result'],
        `its result is now ${next.shape === 'list' ? 'a list' : 'one record'}`,
      ],
    ];
  }
  return old.fields.flatMap((field): Break[] => {
    const now = next.fields.find(({ name }) => name === field.name);
    const [parts, subject] = [['result', field.name], `the result's field ${field.name}`];
    if (!now) return [['gone', parts, `${subject} is gone`]];
    const [from, to] = [field, now].map(resultTypeOf);
    if (from !== to) {
      return [['changed', parts, `${subject} had the type ${from}, and now has ${to}`]];
    }
    return field.required && !now.required
      ? [['changed', parts, `${subject} has become optional, and may be missing`]]
      : [];
  });
}
