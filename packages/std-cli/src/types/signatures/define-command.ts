// The typed face of `defineCommand`, and the values of what it returns.

import type { AnyCommand, CommandSettings, Keys } from '../../model/declaration.js';
import type { OwnValues } from '../inference/commands.js';
import type { Checked, Inferring } from '../checks/faults.js';
import type { Flat, Nothing } from '../inference/result.js';
import type { CheckedSettings, Draft, OptionsFaults, OptionsPart, Parts } from './parameters.js';
import type {
  AnyShared,
  Scope,
  Start,
  UnknownOptions,
  WithArgs,
  Within,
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

/** The type of `defineCommand`, with a suite's options and style of keys built in. */
export interface DefineCommand<Shared = AnyShared, SharedKeys extends Keys = 'snake'> {
  <
    const Written,
    const Inherited = Nothing,
    const Declared = Nothing,
    const Args = Nothing,
    KeyStyle extends Keys = SharedKeys,
    const Words = [],
    const Outline = unknown,
    PartNames extends PropertyKey = never,
    Specs extends PropertyKey = never,
    ArgSpecs extends PropertyKey = never,
    const ArgOutline = Nothing,
    const OptionOutline = Nothing,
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
        Draft<Specs, OptionOutline, ArgSpecs, ArgOutline, Outline, PartNames>,
        Mounted<Start<Shared, KeyStyle>, Inherited, Declared, Args, Words>
      >
    >,
  ): Defined<
    Written,
    OwnValues<Mounted<Start<Shared, KeyStyle>, Inherited, Declared, Args, Words>>
  >;
}

/** The scope of a command of any name, below a tool that has the options `Inherited`. */
type Mounted<Above extends Scope, Inherited, Declared, Args, Words> = Within<
  Within<Above, Inherited, Nothing, []>,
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
  Early extends Draft,
  Here extends Scope,
>
  extends Omit<CommandSettings, 'configure' | 'oneOf'>, Parts<Written, Args, never, Early, Here> {
  /** The options of the tool and of the commands above, or those of them that this one uses. */
  readonly inherits?: Checked<
    Inherited,
    Options<never>,
    OptionsFaults<Inherited, Early, WithArgs<Here['above'], UnknownOptions>>
  >;
  /** The `keys` of the tool, where that is not the suite's. */
  readonly keys?: KeyStyle;
  /** Getopt::Long's configuration words, for this command and those below it. */
  readonly configure?: Inferring<Words> | CommandSettings['configure'];
  /** Its own options. It may restate those that it inherits. */
  readonly options?: OptionsPart<Declared, Early, Here>;
}

/** `'~values'` is for the compiler alone, which checks it where the command is mounted. */
type Defined<Written, Seen> = Flat<Kept<Written> & { readonly '~values'?: Seen }>;

/** Without what the handlers return, whose types a declaration file may be unable to name. */
type Kept<Command> = {
  [Name in keyof Command as Exclude<Name, 'inherits' | 'keys'>]: Name extends
    'run' | 'before' | 'after'
    ? Command[Name] extends (...parameters: infer Expected) => void
      ? (...parameters: Expected) => unknown
      : Command[Name]
    : Name extends 'commands'
      ? { [Child in keyof Command[Name]]: Flat<Kept<Command[Name][Child]>> }
      : Command[Name];
};
