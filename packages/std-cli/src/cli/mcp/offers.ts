// Decides which commands an agent gets, and which of their options and arguments.

import { UsageError } from 'std-cli';
import { moan, ScriptError } from 'std-cli/script';
import type { FieldInterface, OptionInterface, ToolInterface } from '../../documents/interface.js';
import { quote } from '../../messages/wording.js';
import type { Effect } from '../../model/declaration.js';
import { EFFECTS } from '../../model/work.js';
import { below, doesWork, scopeOf, type Scope } from '../check/scopes.js';
import type { Described } from '../tools.js';

/** One command, as one MCP tool. */
export interface Offer {
  readonly name: string;
  /** The tool's file, or its command in PATH. */
  readonly path: string;
  readonly tool: ToolInterface;
  readonly scope: Scope;
  readonly effect: Effect;
  /** The options and arguments that the agent may give, by their long names. */
  readonly inputs: ReadonlyMap<string, FieldInterface>;
}

const LONGEST_NAME = 128;

/** It says on stderr what it leaves out. `alsoOffered` are the names of `--offer`. */
export function offersOf(
  described: readonly Described[],
  maxEffect: Effect,
  alsoOffered: readonly string[],
): Offer[] {
  const wanted = alsoOffered.map((name) => name.replace(/^--?/, ''));
  const all = described.flatMap((next) => {
    if (!next.tool) moan(`left out ${next.path}: ${next.error.message}`);
    if (!next.tool || next.tool.kind === 'suite') return [];
    const scopes = visibleScopes(scopeOf(next.tool)).filter(doesWork);
    return scopes.map((scope) => offerOf(next.path, next.tool, scope, wanted));
  });
  if (all.length === 0) throw new ScriptError('there is no tool to serve');
  const offerable = all.flatMap(({ scope }) =>
    scope.options.filter((next) => isShared(next) && !isWithheld(next)),
  );
  const odd = wanted.find((name) => !offerable.some(({ names }) => names.includes(name)));
  if (odd !== undefined) {
    throw new UsageError(
      `--offer takes profile or a suite's option that is neither secret nor hidden, not ${quote(odd)}`,
    );
  }
  return all.filter((offer) => {
    const why = whyLeftOut(offer, all, maxEffect);
    if (why) moan(`left out ${offer.scope.path.join(' ')}: ${why}`);
    return !why;
  });
}

function visibleScopes(scope: Scope): Scope[] {
  const children = scope.command.commands.filter(({ hidden }) => !hidden);
  return [scope, ...children.flatMap((child) => visibleScopes(below(scope, child)))];
}

function offerOf(
  path: string,
  tool: ToolInterface,
  scope: Scope,
  wanted: readonly string[],
): Offer {
  const isOffered = (option: OptionInterface): boolean =>
    isShared(option) ? option.names.some((name) => wanted.includes(name)) : option.owner === 'tool';
  const options = scope.options.filter((option) => isOffered(option) && !isWithheld(option));
  const { passThrough, passesOn = passThrough } = scope.command;
  const named = (scope.command.arguments ?? []).filter(
    ({ secret, hidden, shape }) => !secret && !hidden && !(passesOn && shape === 'list'),
  );
  return {
    name: scope.path
      .join('_')
      .replace(/[^\w-]/g, '_')
      .slice(0, LONGEST_NAME),
    path,
    tool,
    scope,
    effect: scope.command.effect ?? 'destructive',
    inputs: new Map([...options, ...named].map((field) => [field.name, field])),
  };
}

/** An agent that can change these can send the user's token anywhere. */
function isShared({ suite, name }: OptionInterface): boolean {
  return suite !== undefined || name === 'profile';
}

function isWithheld({ secret, fileOf, hidden, role, names }: OptionInterface): boolean {
  return Boolean(secret || fileOf || hidden || role) || names.includes('yes');
}

function whyLeftOut(offer: Offer, all: readonly Offer[], maxEffect: Effect): string | undefined {
  if (EFFECTS.indexOf(offer.effect) > EFFECTS.indexOf(maxEffect)) {
    const cause = offer.scope.command.effect
      ? `its effect is ${offer.effect}`
      : 'it has no effect, and so counts as destructive';
    return `${cause}; --max-effect ${offer.effect} offers it`;
  }
  const isTwin = all.some((other) => other !== offer && other.name === offer.name);
  return isTwin ? `another command would be named ${offer.name} too` : undefined;
}
