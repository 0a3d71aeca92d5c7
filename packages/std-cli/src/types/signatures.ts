// The typed faces of `stdGetOptions`, `parseOptions` and `defineSuite`.

import type { AnySuiteSettings, Keys, Settings, SharedSettings } from '../model/declaration.js';
import type { CheckedSpecs } from './check.js';
import type { Result } from './commands.js';
import type { DefineCommand } from './define-command.js';
import type { Checked, If } from './faults.js';
import type { Flat, Nothing } from './infer.js';
import type { Draft, Drafted, OptionsPart, Parts, Telling } from './parameters.js';
import type { Presets, Scope, Start, Within } from './scope.js';
import type { OptionFault } from './spec-faults.js';

/** The arguments of a tool's call, in terms of what the compiler infers from them. */
type Call<
  Shared,
  Overrides,
  Declared,
  Args,
  Tree,
  KeyStyle extends Keys,
  Words,
  Rc,
  Hook,
  Outline,
  Early extends Draft,
  Here extends Scope = Within<Start<Shared, KeyStyle, Overrides, Rc>, Declared, Args, Words>,
> = [
  options: OptionsPart<Declared, Early, Here>,
  settings?: Omit<Settings<KeyStyle>, 'configure' | 'rc'> &
    Telling<Words, Rc> &
    Parts<Args, Tree, Outline, Hook, 'commands', Early, Here>,
];

/** `Call`, or specs one by one, of which `First` is then the first. */
type CallOrSpecs<
  Usual extends [unknown, unknown?],
  First,
  Second,
  More extends readonly string[],
> = [
  options?:
    Usual[0] | (string & If<IsSpec<First> | ([OptionFault<First>] extends [never] ? true : false)>),
  settings?:
    | (Usual[1] & If<IsSpec<First> extends true ? false : true>)
    | (Checked<Second, string, OptionFault<Second>> & If<IsSpec<First>>),
  ...specs: CheckedSpecs<More>,
];

type IsSpec<Argument> = [Argument] extends [string] ? true : false;

/** The type of `parseOptions`, with a suite's options and style of keys built in. */
export interface ParseOptions<
  Shared = Presets,
  SharedKeys extends Keys = 'snake',
  Overrides = false,
> {
  <
    const Declared = Nothing,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
    const Words = [],
    const Rc = undefined,
    Hook = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Nothing,
  >(
    ...call: Call<
      Shared,
      Overrides,
      Declared,
      Args,
      Tree,
      KeyStyle,
      Words,
      Rc,
      Hook,
      Outline,
      Drafted<Specs, ArgSpecs, ArgOutline>
    >
  ): Result<Within<Start<Shared, KeyStyle, Overrides, Rc>, Declared, Args, Words>, Tree>;
}

/** The type of `stdGetOptions`, which also takes specs one by one. */
export interface StdGetOptions<
  Shared = Presets,
  SharedKeys extends Keys = 'snake',
  Overrides = false,
> {
  // With a second signature, every error would open with "No overload matches this call".
  <
    const Declared = Nothing,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
    const Second = never,
    const More extends readonly string[] = [],
    const Words = [],
    const Rc = undefined,
    Hook = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Nothing,
  >(
    ...call: CallOrSpecs<
      Call<
        Shared,
        Overrides,
        Declared,
        Args,
        Tree,
        KeyStyle,
        Words,
        Rc,
        Hook,
        Outline,
        Drafted<Specs, ArgSpecs, ArgOutline>
      >,
      Declared,
      Second,
      More
    >
  ): Result<
    Within<
      Start<Shared, KeyStyle, Overrides, Rc>,
      [Declared] extends [string] ? (Declared | (Second & string) | More[number])[] : Declared,
      Args,
      Words
    >,
    Tree
  >;
}

/** A team's own `stdGetOptions`, `parseOptions` and `defineCommand`. Pass the whole of it to `extends`. */
export interface Suite<Shared = Presets, SharedKeys extends Keys = 'snake', Overrides = false> {
  readonly stdGetOptions: StdGetOptions<Shared, SharedKeys, Overrides>;
  readonly parseOptions: ParseOptions<Shared, SharedKeys, Overrides>;
  readonly defineCommand: DefineCommand<Shared, SharedKeys, Overrides>;
  /** The suite's settings, after those of the suites that it extends. */
  readonly lineage: readonly AnySuiteSettings[];
}

export type DefineSuite = <
  const Declared = Nothing,
  Inherited = Presets,
  InheritedKeys extends Keys = 'snake',
  KeyStyle extends Keys = InheritedKeys,
  Overrides = false,
  const Words = [],
  const Rc = undefined,
  Specs extends PropertyKey = never,
>(
  settings: Omit<SharedSettings<KeyStyle>, 'configure' | 'rc'> &
    Telling<Words, Rc> & {
      /** Heads the shared options in each tool's help, and names `~/.NAMErc`. */
      readonly name: string;
      readonly options?: OptionsPart<
        Declared,
        Drafted<Specs, never, Nothing>,
        Within<Start<Inherited, KeyStyle, Overrides, Rc>, Declared, Nothing, Words>
      >;
      /** A suite whose options and settings this one starts from. */
      readonly extends?: Suite<Inherited, InheritedKeys, Overrides>;
    },
) => SuiteOf<Within<Start<Inherited, KeyStyle, Overrides, Rc>, Declared, Nothing, Words>, KeyStyle>;

type SuiteOf<Here extends Scope, KeyStyle> = [KeyStyle] extends [infer Known extends Keys]
  ? Suite<Flat<Here['table']>, Known, Here['overrides']>
  : never;
