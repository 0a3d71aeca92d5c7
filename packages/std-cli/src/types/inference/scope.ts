// What holds inside a suite, a tool or a command. Interfaces, because the compiler works out their
// members only when asked. For the same reason, the types that read a scope open with
// `[Here, Here['keys']] extends [infer Known, …]`, which waits until a call's types are inferred.

import type { Copied, Empty, Part, TableOf } from './result.js';
import type { Extended, OverridesAfter, Restated, WithProfile } from './inheritance.js';

export interface Scope {
  /** All the options, from spec to details. */
  readonly table: unknown;
  readonly args: unknown;
  readonly keys: unknown;
  /** The specs that the tool or a command declared, which nothing below can replace. */
  readonly owned: unknown;
  /** Whether `allow_preset_override` is on; `undefined` if that is up to a `configure()` call. */
  readonly overrides: unknown;
  /** What the result's `command` would be; `''` above all commands. */
  readonly path: string;
  readonly above: Scope;
}

/** The one preset that has a place in the result. Indexing drops the name, which no user could import. */
export type Presets = [{ 'v|verbose+': { default: 0 } }][0];

/** Stands for the options that a type such as plain `Suite` does not name. It adds no value. */
export type UnknownOptions = [{ '~unknown': { request: 'unknown' } }][0];

/** What a suite shares, where its type does not say. */
export type AnyShared = [Presets & UnknownOptions][0];

/** A suite's type has one parameter for what it shares, so `allow_preset_override` travels in there. */
export type SharedOptions<Here extends Scope> = Here['table'] &
  ([Here['overrides']] extends [undefined] ? unknown : { '~overrides': Here['overrides'] });

/** What a suite hands to a tool, or to another suite, whose `rc` setting is `Rc`. */
export interface SuiteScope<Shared, KeyStyle, Rc = undefined, Overrides = undefined> {
  readonly table: WithProfile<
    Shared extends { '~overrides': unknown } ? Omit<Shared, '~overrides'> : Shared,
    Rc
  >;
  readonly args: Empty;
  readonly keys: KeyStyle;
  readonly owned: never;
  readonly overrides: Shared extends { '~overrides': infer Allowed } ? Allowed : Overrides;
  readonly path: '';
  readonly above: never;
}

/** The scope of a tool or a command with these `options`, `args` and `configure`. */
export interface InnerScope<Above extends Scope, Options, Args, Words, Path extends string = ''> {
  readonly restated: Restated<Above['table'], Above['owned'], TableOf<Options>, this['overrides']>;
  readonly table: Extended<Above['table'], TableOf<Options>, this['restated']>;
  readonly args: Args;
  readonly keys: Above['keys'];
  readonly owned: Above['owned'] | Exclude<keyof TableOf<Options>, this['restated']>;
  readonly overrides: OverridesAfter<Words, Above['overrides']>;
  readonly path: Path;
  readonly above: Above;
}

/** The same scope with more arguments. */
export type WithArgs<Here extends Scope, Args> = Omit<Here, 'args'> & {
  readonly args: Here['args'] & Args;
};

/** The scope of the command `Tree[Name]`. */
export type ScopeOf<Tree, Name extends keyof Tree, Above extends Scope> = InnerScope<
  Above,
  Copied<Part<Tree[Name], 'options'>>,
  Copied<Part<Tree[Name], 'args'>>,
  Part<Tree[Name], 'configure'>,
  `${Above['path'] extends '' ? '' : `${Above['path']} `}${Name & string}`
>;
