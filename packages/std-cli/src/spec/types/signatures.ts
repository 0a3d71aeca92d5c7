// The typed faces of `stdGetOptions`, `parseOptions` and `defineSuite`.

import type { ArgumentChecks, CheckedSpecs, OptionChecks } from './check.js';
import type { Commands, CommandValues } from './commands.js';
import type {
  AnySuiteSettings,
  ArgumentTable,
  Keys,
  Options,
  Settings,
  SharedSettings,
} from './declaration.js';
import type { Extended, Flat, Nothing, Presets, TableOf, Values } from './infer.js';

type Result<Table, Args, Tree, KeyStyle> = [keyof Tree] extends [never]
  ? Values<Table, Args, KeyStyle>
  : CommandValues<Tree, Table, KeyStyle>;

/** The type of `parseOptions`, with a suite's options and style of keys built in. */
export interface ParseOptions<Shared = Presets, SharedKeys extends Keys = 'snake'> {
  <
    const Declared extends Options,
    const Args extends ArgumentTable = Nothing,
    const Tree = Nothing,
    KeyStyle extends Keys = SharedKeys,
  >(
    options: Declared & NoInfer<OptionChecks<Declared>>,
    settings?: Settings<KeyStyle> & {
      /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
      readonly args?: Args & NoInfer<ArgumentChecks<Args>>;
      /** Subcommands, by name. */
      readonly commands?: Commands<
        Tree,
        Extended<Shared, TableOf<NoInfer<Declared>>>,
        NoInfer<KeyStyle>
      >;
    },
  ): Result<Extended<Shared, TableOf<Declared>>, Args, Tree, KeyStyle>;
}

/** The type of `stdGetOptions`, which also takes specs one by one. */
export interface StdGetOptions<
  Shared = Presets,
  SharedKeys extends Keys = 'snake',
> extends ParseOptions<Shared, SharedKeys> {
  <const Specs extends readonly string[]>(
    ...specs: CheckedSpecs<Specs>
  ): Values<Extended<Shared, TableOf<Specs>>, Nothing, SharedKeys>;
}

/** A team's own `stdGetOptions` and `parseOptions`. Pass the whole of it to `extends`. */
export interface Suite<Shared = Presets, SharedKeys extends Keys = 'snake'> {
  readonly stdGetOptions: StdGetOptions<Shared, SharedKeys>;
  readonly parseOptions: ParseOptions<Shared, SharedKeys>;
  /** The suite's settings, after those of the suites that it extends. */
  readonly lineage: readonly AnySuiteSettings[];
}

export type DefineSuite = <
  const Declared extends Options = Nothing,
  Inherited = Presets,
  InheritedKeys extends Keys = 'snake',
  KeyStyle extends Keys = InheritedKeys,
>(
  settings: SharedSettings<KeyStyle> & {
    /** Heads the shared options in each tool's help, and names `~/.NAMErc`. */
    readonly name: string;
    readonly options?: Declared & NoInfer<OptionChecks<Declared>>;
    /** A suite whose options and settings this one starts from. */
    readonly extends?: Suite<Inherited, InheritedKeys>;
  },
) => Suite<Flat<Extended<Inherited, TableOf<Declared>>>, KeyStyle>;
