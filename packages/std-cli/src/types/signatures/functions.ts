// The types of `stdGetOptions`, `parseOptions` and `defineSuite`.

import type { AnySuiteSettings, Keys, SharedSettings } from '../../model/declaration.js';
import type { AllTables, Call, CallOrSpecs, CollectedSpecs, ValidUnion } from './call.js';
import type { Checked, Decided, FirstOf } from '../checks/faults.js';
import type { HandlerFault, OrderFault } from '../checks/handlers.js';
import type { Result, SuiteValues } from '../inference/commands.js';
import type { AfterHook, BeforeHook } from '../inference/outline.js';
import type { DefineCommand } from './define-command.js';
import type { Flat, Empty, Part } from '../inference/result.js';
import type { CheckedSettings, FirstPass, OptionsPart, InferredSettings } from './parameters.js';
import type {
  AnyShared,
  SharedOptions,
  Presets,
  Scope,
  SuiteScope,
  InnerScope,
} from '../inference/scope.js';

/**
 * The type of `parseOptions`, with a suite's options and style of keys built in.
 *
 * @example
 * const readTop = (parse: ParseOptions) => parse(['top=i']).top;
 */
export interface ParseOptions<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <
    const Declared = Empty,
    const Args = Empty,
    const Tree = Empty,
    KeyStyle extends Keys = SharedKeys,
    const Words = [],
    const Rc = undefined,
    const Written = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Empty,
    PartNames extends PropertyKey = never,
    const OptionOutline = Empty,
    const Union extends ValidUnion<
      SuiteScope<Shared, KeyStyle, Rc, false>,
      Declared,
      Words,
      Written,
      FirstPass<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    > = never,
  >(
    ...call: Call<
      SuiteScope<Shared, KeyStyle, Rc, false>,
      Declared,
      Union,
      Args,
      Tree,
      KeyStyle,
      Words,
      Rc,
      Written,
      FirstPass<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    >
  ): Result<
    InnerScope<SuiteScope<Shared, KeyStyle, Rc, false>, AllTables<Declared, Union>, Args, Words>,
    Tree,
    PartNames
  >;
}

/**
 * The type of `stdGetOptions`, which also takes specs one by one.
 *
 * @example
 * const readTop = (getOptions: StdGetOptions) => getOptions('top=i').top;
 */
export interface StdGetOptions<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <KeyStyle extends Keys = SharedKeys>(): Result<SuiteScope<Shared, KeyStyle>, Empty>;

  // Only for a call that names the type of its specs. For any other it has no parameters.
  <Specs extends readonly string[] = [], KeyStyle extends Keys = SharedKeys>(
    ...specs: [Specs][Specs extends unknown ? 0 : never]
  ): Result<InnerScope<SuiteScope<Shared, KeyStyle>, Specs, Empty, []>, Empty>;

  // If two signatures could take one call, its error would open with "No overload matches".
  <
    const Declared = Empty,
    const Args = Empty,
    const Tree = Empty,
    KeyStyle extends Keys = SharedKeys,
    const Second = never,
    const More extends readonly string[] = [],
    const Words = [],
    const Rc = undefined,
    const Written = unknown,
    const Outline = unknown,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Empty,
    PartNames extends PropertyKey = never,
    const OptionOutline = Empty,
    const Union extends ValidUnion<
      SuiteScope<Shared, KeyStyle, Rc>,
      Declared,
      Words,
      Written,
      FirstPass<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
    > = never,
  >(
    ...call: CallOrSpecs<
      Call<
        SuiteScope<Shared, KeyStyle, Rc>,
        Declared,
        Union,
        Args,
        Tree,
        KeyStyle,
        Words,
        Rc,
        Written,
        FirstPass<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>
      >,
      Declared,
      Second,
      More
    >
  ): Result<
    InnerScope<
      SuiteScope<Shared, KeyStyle, Rc>,
      CollectedSpecs<AllTables<Declared, Union>, Second, More>,
      Args,
      Words
    >,
    Tree,
    PartNames
  >;
}

/**
 * A team's own `stdGetOptions`, `parseOptions` and `defineCommand`. Pass the whole of it to `extends`.
 *
 * @example
 * const teamOf = (company: Suite) => defineSuite({ name: 'web', extends: company });
 */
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
  const Declared = Empty,
  Inherited = Presets,
  InheritedKeys extends Keys = 'snake',
  KeyStyle extends Keys = InheritedKeys,
  const Words = [],
  const Rc = undefined,
  Specs extends PropertyKey = never,
  const Written = unknown,
  PartNames extends PropertyKey = never,
  const OptionOutline = Empty,
>(
  settings: CheckedSettings<
    Written,
    PartNames,
    'a suite',
    keyof AnySuiteSettings,
    Omit<SharedSettings<KeyStyle>, 'configure' | 'rc'> &
      InferredSettings<Words, Rc> &
      SuiteHooks<
        Written,
        PartNames,
        NoInfer<InnerScope<SuiteScope<Inherited, KeyStyle, Rc>, Declared, Empty, Words>>
      > & {
        /** Heads the shared options in each tool's help, and names `~/.NAMErc`. */
        readonly name: string;
        readonly options?: OptionsPart<
          Declared,
          FirstPass<Specs, OptionOutline, never, Empty>,
          InnerScope<SuiteScope<Inherited, KeyStyle, Rc>, Declared, Empty, Words>
        >;
        /** Its commands in other packages, which `runSuite` lists and sets up too. */
        readonly tools?: readonly string[] | undefined;
        /** A suite whose options and settings this one starts from. */
        readonly extends?: Pick<Suite<Inherited, InheritedKeys>, 'lineage' | '~types'> & {
          readonly stdGetOptions?: StdGetOptions<Inherited, InheritedKeys>;
          readonly parseOptions?: unknown;
          readonly defineCommand?: unknown;
        };
      }
  >,
) => SuiteOf<InnerScope<SuiteScope<Inherited, KeyStyle, Rc>, Declared, Empty, Words>, KeyStyle>;

interface SuiteHooks<Written, PartNames, Here extends Scope> {
  /** Called with the values before the work of every tool in the suite: a login check, for instance. */
  readonly before?: Checked<
    never,
    BeforeHook<SuiteValues<Here>>,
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
  ? FirstOf<
      OrderFault<Written, 'options', Here['table']>,
      HandlerFault<Part<Written, Name>, SuiteValues<Here>>
    >
  : never;

type SuiteOf<Here extends Scope, KeyStyle> = [KeyStyle] extends [infer Known extends Keys]
  ? Suite<Flat<SharedOptions<Here>>, Known>
  : never;
