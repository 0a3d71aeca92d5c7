// The type of `defineCommand`, and the values of what it returns.

import type { AnyCommand, CommandSettings, Keys } from '../../model/declaration.js';
import type { OwnValues } from '../inference/commands.js';
import type { Checked, InferOnly } from '../checks/faults.js';
import type { Flat, Empty } from '../inference/result.js';
import type {
  CheckedSettings,
  FirstPass,
  OptionsFaults,
  OptionsPart,
  Parts,
} from './parameters.js';
import type {
  AnyShared,
  Scope,
  SuiteScope,
  UnknownOptions,
  WithArgs,
  InnerScope,
} from '../inference/scope.js';
import type { Options } from './tables.js';

/**
 * The values that the handler of a command from `defineCommand` gets.
 *
 * @example
 * export function showLogs({ service }: Values<typeof logs>): void {}
 */
export type Values<Command extends { readonly '~values'?: unknown }> = NonNullable<
  Command['~values']
>;

/**
 * The type of `defineCommand`, with a suite's options and style of keys built in.
 *
 * @example
 * const statusOf = (define: DefineCommand) => define({ summary: 'Show the status' });
 */
export interface DefineCommand<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <
    const Written,
    const Inherited = Empty,
    const Declared = Empty,
    const Args = Empty,
    KeyStyle extends Keys = SharedKeys,
    const Words = [],
    const Outline = unknown,
    PartNames extends PropertyKey = never,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Empty,
    const OptionOutline = Empty,
  >(
    command: CheckedSettings<
      Written,
      PartNames,
      'a command',
      keyof AnyCommand | 'inherits' | 'keys',
      Definition<
        Written,
        Inherited,
        Declared,
        Args,
        KeyStyle,
        Words,
        FirstPass<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>,
        Mounted<SuiteScope<Shared, KeyStyle>, Inherited, Declared, Args, Words>
      >
    >,
  ): Defined<
    Written,
    OwnValues<Mounted<SuiteScope<Shared, KeyStyle>, Inherited, Declared, Args, Words>>
  >;
}

/** The scope of a command of any name, below a tool that has the options `Inherited`. */
type Mounted<Above extends Scope, Inherited, Declared, Args, Words> = InnerScope<
  InnerScope<Above, Inherited, Empty, []>,
  Declared,
  Args,
  Words,
  string
>;

interface Definition<
  Written,
  Inherited,
  Declared,
  Args,
  KeyStyle,
  Words,
  Pass extends FirstPass,
  Here extends Scope,
>
  extends
    Omit<CommandSettings, 'configure' | 'oneOf' | 'result'>,
    Parts<Written, Args, never, Pass, Here> {
  /** The options of the tool and of the commands above, or those of them that this one uses. */
  readonly inherits?: Checked<
    Inherited,
    Options<never>,
    OptionsFaults<Inherited, Pass, WithArgs<Here['above'], UnknownOptions>>
  >;
  /** The `keys` of the tool, where that is not the suite's. */
  readonly keys?: KeyStyle;
  /** Getopt::Long's configuration words, for this command and those below it. */
  readonly configure?: InferOnly<Words> | CommandSettings['configure'];
  /** Its own options. It may restate those that it inherits. */
  readonly options?: OptionsPart<Declared, Pass, Here>;
}

/** `'~values'` is for the compiler alone, which checks it where the command is mounted. */
type Defined<Written, CommandValues> = Flat<
  WithoutReturnTypes<Written> & { readonly '~values'?: CommandValues }
>;

/** Without what the handlers return, whose types a declaration file may be unable to name. */
type WithoutReturnTypes<Command> = {
  [Name in keyof Command as Exclude<Name, 'inherits' | 'keys'>]: Name extends
    'run' | 'before' | 'after'
    ? Command[Name] extends (...parameters: infer Expected) => void
      ? (...parameters: Expected) => unknown
      : Command[Name]
    : Name extends 'commands'
      ? { [Child in keyof Command[Name]]: Flat<WithoutReturnTypes<Command[Name][Child]>> }
      : Command[Name];
};
