// The typed faces of `stdGetOptions`, `parseOptions` and `defineSuite`.

import type { AnySuiteSettings, Keys, SharedSettings } from '../../model/declaration.js';
import type { AllTables, Call, CallOrSpecs, Gathered, ValidUnion } from './call.js';
import type { Checked, Decided } from '../checks/faults.js';
import type { HandlerFault } from '../checks/handlers.js';
import type { Result, SuiteValues } from '../inference/commands.js';
import type { AfterHook, Handler } from '../inference/outline.js';
import type { DefineCommand } from './define-command.js';
import type { Flat, Nothing, Part } from '../inference/result.js';
import type { CheckedSettings, Draft, OptionsPart, Telling } from './parameters.js';
import type { AnyShared, Handed, Presets, Scope, Start, Within } from '../inference/scope.js';

/** The type of `parseOptions`, with a suite's options and style of keys built in. */
export interface ParseOptions<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <
    const Declared = Nothing,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
    const Words = [],
    const Rc = undefined,
    const Written = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Nothing,
    PartNames extends PropertyKey = never,
    const OptionOutline = Nothing,
    const Union extends ValidUnion<
      Start<Shared, KeyStyle, Rc, false>,
      Declared,
      Words,
      Written,
      Draft<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    > = never,
  >(
    ...call: Call<
      Start<Shared, KeyStyle, Rc, false>,
      Declared,
      Union,
      Args,
      Tree,
      KeyStyle,
      Words,
      Rc,
      Written,
      Draft<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    >
  ): Result<
    Within<Start<Shared, KeyStyle, Rc, false>, AllTables<Declared, Union>, Args, Words>,
    Tree,
    PartNames
  >;
}

/** The type of `stdGetOptions`, which also takes specs one by one. */
export interface StdGetOptions<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <KeyStyle extends Keys = SharedKeys>(): Result<Start<Shared, KeyStyle>, Nothing>;

  // Only for a call that names the type of its specs. For any other it has no parameters.
  <Specs extends readonly string[] = [], KeyStyle extends Keys = SharedKeys>(
    ...specs: [Specs][Specs extends unknown ? 0 : never]
  ): Result<Within<Start<Shared, KeyStyle>, Specs, Nothing, []>, Nothing>;

  // If two signatures could take one call, its error would open with "No overload matches".
  <
    const Declared = Nothing,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
    const Second = never,
    const More extends readonly string[] = [],
    const Words = [],
    const Rc = undefined,
    const Written = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Nothing,
    PartNames extends PropertyKey = never,
    const OptionOutline = Nothing,
    const Union extends ValidUnion<
      Start<Shared, KeyStyle, Rc>,
      Declared,
      Words,
      Written,
      Draft<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    > = never,
  >(
    ...call: CallOrSpecs<
      Call<
        Start<Shared, KeyStyle, Rc>,
        Declared,
        Union,
        Args,
        Tree,
        KeyStyle,
        Words,
        Rc,
        Written,
        Draft<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
      >,
      Declared,
      Second,
      More
    >
  ): Result<
    Within<
      Start<Shared, KeyStyle, Rc>,
      Gathered<AllTables<Declared, Union>, Second, More>,
      Args,
      Words
    >,
    Tree,
    PartNames
  >;
}

/** A team's own `stdGetOptions`, `parseOptions` and `defineCommand`. Pass the whole of it to `extends`. */
export interface Suite<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  readonly stdGetOptions: StdGetOptions<Shared, SharedKeys>;
  readonly parseOptions: ParseOptions<Shared, SharedKeys>;
  readonly defineCommand: DefineCommand<Shared, SharedKeys>;
  /** The suite's settings, after those of the suites that it extends. */
  readonly lineage: readonly AnySuiteSettings[];
  /** For the compiler alone. `object` keeps every suite assignable to a plain `Suite`. */
  readonly '~types'?: [Shared, SharedKeys] | object;
}

export type DefineSuite = <
  const Declared = Nothing,
  Inherited = Presets,
  InheritedKeys extends Keys = 'snake',
  KeyStyle extends Keys = InheritedKeys,
  const Words = [],
  const Rc = undefined,
  Specs extends PropertyKey = never,
  const Written = unknown,
  PartNames extends PropertyKey = never,
  const OptionOutline = Nothing,
>(
  settings: CheckedSettings<
    Written,
    PartNames,
    'a suite',
    keyof AnySuiteSettings,
    Omit<SharedSettings<KeyStyle>, 'configure' | 'rc'> &
      Telling<Words, Rc> &
      SuiteHooks<
        Written,
        PartNames,
        NoInfer<Within<Start<Inherited, KeyStyle, Rc>, Declared, Nothing, Words>>
      > & {
        /** Heads the shared options in each tool's help, and names `~/.NAMErc`. */
        readonly name: string;
        readonly options?: OptionsPart<
          Declared,
          Draft<Specs, OptionOutline, never, Nothing>,
          Within<Start<Inherited, KeyStyle, Rc>, Declared, Nothing, Words>
        >;
        /** A suite whose options and settings this one starts from. */
        readonly extends?: Pick<Suite<Inherited, InheritedKeys>, 'lineage' | '~types'> & {
          readonly stdGetOptions?: StdGetOptions<Inherited, InheritedKeys>;
          readonly parseOptions?: unknown;
          readonly defineCommand?: unknown;
        };
      }
  >,
) => SuiteOf<Within<Start<Inherited, KeyStyle, Rc>, Declared, Nothing, Words>, KeyStyle>;

interface SuiteHooks<Written, PartNames, Here extends Scope> {
  /** Called with the values before the work of every tool in the suite: a login check, for instance. */
  readonly before?: Checked<
    never,
    Handler<SuiteValues<Here>>,
    Decided<SuiteHookFault<Written, 'before', Here>, PartNames>
  >;
  /** Called once that work has ended, whether it succeeded or failed: an audit log, for instance. */
  readonly after?: Checked<
    never,
    AfterHook<SuiteValues<Here>>,
    Decided<SuiteHookFault<Written, 'after', Here>, PartNames>
  >;
}

type SuiteHookFault<Written, Name, Here extends Scope> = Name extends keyof Written
  ? HandlerFault<Part<Written, Name>, SuiteValues<Here>>
  : never;

type SuiteOf<Here extends Scope, KeyStyle> = [KeyStyle] extends [infer Known extends Keys]
  ? Suite<Flat<Handed<Here>>, Known>
  : never;
