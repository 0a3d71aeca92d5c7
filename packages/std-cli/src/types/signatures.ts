// The typed faces of `stdGetOptions`, `parseOptions` and `defineSuite`.

import type { ArgumentChecks, CheckedSpecs, Mistake, OptionChecks } from './check.js';
import type { Commands, CommandValues } from './commands.js';
import type { AnySuiteSettings, Keys, Settings, SharedSettings } from '../model/declaration.js';
import type { ArgumentTable, Options } from './tables.js';
import type { OptionFault } from './grammar.js';
import type { Extended, Flat, Nothing, Presets, TableOf, Values } from './infer.js';

type Result<Table, Args, Tree, KeyStyle> = [keyof Tree] extends [never]
  ? Values<Table, Args, KeyStyle>
  : CommandValues<Tree, Table, KeyStyle>;

/** A tool's settings, with the two that the result's type depends on. */
type ToolSettings<Table, Args, Tree, KeyStyle extends Keys> = Settings<KeyStyle> & {
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?: Args & NoInfer<ArgumentChecks<Args>> & ArgumentTable;
  /** Subcommands, by name. */
  readonly commands?: Commands<Tree, Table, NoInfer<KeyStyle>>;
};

/** The type of `parseOptions`, with a suite's options and style of keys built in. */
export interface ParseOptions<Shared = Presets, SharedKeys extends Keys = 'snake'> {
  <
    const Declared extends Options,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
  >(
    options: Declared & NoInfer<OptionChecks<Declared>>,
    settings?: ToolSettings<Extended<Shared, TableOf<NoInfer<Declared>>>, Args, Tree, KeyStyle>,
  ): Result<Extended<Shared, TableOf<Declared>>, Args, Tree, KeyStyle>;
}

/** The type of `stdGetOptions`, which also takes specs one by one. */
export interface StdGetOptions<Shared = Presets, SharedKeys extends Keys = 'snake'> {
  <const Specs extends readonly string[]>(
    ...specs: CheckedSpecs<Specs>
  ): Values<Extended<Shared, TableOf<Specs>>, Nothing, SharedKeys>;

  // TypeScript 7 reports only why the last signature failed. So this one also looks at calls with
  // one or two specs, which reach it only if a spec is bad, and says what is wrong with them.
  <
    const Declared extends Options | string,
    const Args = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
    Second extends string = string,
  >(
    options: Declared & NoInfer<OptionChecks<Declared>>,
    settings?: [Declared] extends [string]
      ? Second & Mistake<OptionFault<NoInfer<Second>>>
      : ToolSettings<Extended<Shared, TableOf<NoInfer<Declared>>>, Args, Tree, KeyStyle>,
  ): Result<Extended<Shared, TableOf<Declared>>, Args, Tree, KeyStyle>;
}

/** A team's own `stdGetOptions` and `parseOptions`. Pass the whole of it to `extends`. */
export interface Suite<Shared = Presets, SharedKeys extends Keys = 'snake'> {
  readonly stdGetOptions: StdGetOptions<Shared, SharedKeys>;
  readonly parseOptions: ParseOptions<Shared, SharedKeys>;
  /** The suite's settings, after those of the suites that it extends. */
  readonly lineage: readonly AnySuiteSettings[];
}

export type DefineSuite = <
  const Declared = Nothing,
  Inherited = Presets,
  InheritedKeys extends Keys = 'snake',
  KeyStyle extends Keys = InheritedKeys,
>(
  settings: SharedSettings<KeyStyle> & {
    /** Heads the shared options in each tool's help, and names `~/.NAMErc`. */
    readonly name: string;
    readonly options?: Declared & NoInfer<OptionChecks<Declared>> & Options;
    /** A suite whose options and settings this one starts from. */
    readonly extends?: Suite<Inherited, InheritedKeys>;
  },
) => Suite<Flat<Extended<Inherited, TableOf<Declared>>>, KeyStyle>;
