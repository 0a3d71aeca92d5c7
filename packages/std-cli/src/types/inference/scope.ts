// What holds inside a suite, a tool or a command. Interfaces, because the compiler works out their
// members only when asked. For the same reason, the types that read a scope open with
// `[Here, Here['keys']] extends [infer Known, …]`, which waits until a call's types are inferred.

import type { Copied, Nothing, Part, TableOf } from './result.js';
import type { Extended, OverridesAfter, Restated, WithProfile } from './inheritance.js';

export interface Scope {
  /** All the options, from spec to details. */
  readonly table: unknown;
  readonly args: unknown;
  readonly keys: unknown;
  /** The specs that the tool or a command declared, which nothing below can replace. */
  readonly owned: unknown;
  /** Whether `allow_preset_override` is on. */
  readonly overrides: unknown;
  /** What the result's `command` would be; `''` above all commands. */
  readonly path: string;
  readonly above: Scope;
}

/** The one preset that has a place in the result. Indexing drops the name, which no user could import. */
export type Presets = [{ 'v|verbose+': { default: 0 } }][0];

/** A suite's type has one parameter for what it shares, so `allow_preset_override` travels in there. */
export type Handed<Here extends Scope> = Here['table'] &
  (Here['overrides'] extends true ? Overriding : unknown);

type Overriding = { '~overrides': true };

/** What a suite hands to a tool, or to another suite, whose `rc` setting is `Rc`. */
export interface Start<Shared, KeyStyle, Rc = undefined> {
  readonly table: WithProfile<Shared extends Overriding ? Omit<Shared, '~overrides'> : Shared, Rc>;
  readonly args: Nothing;
  readonly keys: KeyStyle;
  readonly owned: never;
  readonly overrides: Shared extends Overriding ? true : false;
  readonly path: '';
  readonly above: never;
}

/** The scope of a tool or a command with these `options`, `args` and `configure`. */
export interface Within<Above extends Scope, Options, Args, Words, Path extends string = ''> {
  readonly restated: Restated<Above, TableOf<Options>, this['overrides']>;
  readonly table: Extended<Above['table'], TableOf<Options>, this['restated']>;
  readonly args: Args;
  readonly keys: Above['keys'];
  readonly owned: Above['owned'] | Exclude<keyof TableOf<Options>, this['restated']>;
  readonly overrides: OverridesAfter<Words, Above['overrides']>;
  readonly path: Path;
  readonly above: Above;
}

/** The scope of the command `Tree[Name]`. */
export type ScopeOf<Tree, Name extends keyof Tree, Above extends Scope> = Within<
  Above,
  Copied<Part<Tree[Name], 'options'>>,
  Copied<Part<Tree[Name], 'args'>>,
  Part<Tree[Name], 'configure'>,
  `${Above['path'] extends '' ? '' : `${Above['path']} `}${Name & string}`
>;
