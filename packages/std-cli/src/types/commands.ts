// Gives each command's handler the type of its values, and the tool a union of them all.

import type { ArgumentChecks, Mistake, OptionChecks } from './check.js';
import type { ArgumentTable, Options } from './tables.js';
import type { Extended, Flat, Nothing, TableOf, Values } from './infer.js';

/** `{ args: A }, 'args'` → `A`; nothing where the command lacks that part. */
type Part<Command, Name> = Name extends keyof Command
  ? Copied<NonNullable<Command[Name]>>
  : Nothing;

/** TypeScript 5 holds a literal inferred in this way to the excess property check, but not its copy. */
type Copied<Table> = { [Spec in keyof Table]: Flat<Table[Spec]> };

/** All the options that a command accepts. */
type OptionsOf<Command, Inherited> = Extended<Inherited, TableOf<Part<Command, 'options'>>>;

/**
 * Commands as an author writes them. Mapping over each command's parts lets the compiler infer
 * `options` and `args` before it types the parameter of `run`, at any depth.
 */
export type Commands<Tree, Inherited, KeyStyle> = {
  readonly [Name in keyof Tree]: Parts<Tree[Name], Inherited, KeyStyle> & {
    /** What the command does, in one line. */
    readonly summary?: string;
    readonly options?: Options & NoInfer<OptionChecks<Part<Tree[Name], 'options'>>>;
    readonly args?: ArgumentTable & NoInfer<ArgumentChecks<Part<Tree[Name], 'args'>>>;
    readonly commands?: object;
    /** Called with the values when the user names this command. It may be asynchronous. */
    readonly run?: (
      values: Values<OptionsOf<Tree[Name], Inherited>, Part<Tree[Name], 'args'>, KeyStyle>,
    ) => unknown;
  };
};

type Parts<Command, Inherited, KeyStyle> = {
  readonly [Name in keyof Command]: CheckedPart<
    Name,
    Command[Name],
    OptionsOf<Command, Inherited>,
    KeyStyle
  >;
};

type CheckedPart<Name, Declared, Table, KeyStyle> = Name extends 'commands'
  ? Commands<Declared, Table, KeyStyle>
  : Name extends 'options' | 'args'
    ? Declared
    : Name extends 'summary' | 'run'
      ? unknown
      : Mistake<`a command has no '${Name & string}'`>;

/** One member for each command that can run, told apart by `command`. */
export type CommandValues<
  Tree,
  Inherited,
  KeyStyle,
  Path extends string = '',
> = unknown extends Tree
  ? // Of commands that hold nothing but handlers, the compiler infers not even the names.
    Values<Inherited, Nothing, KeyStyle, { command: `${Path}${string}`; handled: Promise<void> }>
  : {
      [Name in keyof Tree & string]:
        | (Tree[Name] extends { readonly commands: infer Children }
            ? CommandValues<Children, OptionsOf<Tree[Name], Inherited>, KeyStyle, `${Path}${Name} `>
            : never)
        | (CanRun<keyof Tree[Name]> extends true
            ? Values<
                OptionsOf<Tree[Name], Inherited>,
                Part<Tree[Name], 'args'>,
                KeyStyle,
                { command: `${Path}${Name}`; handled: Promise<void> }
              >
            : never);
    }[keyof Tree & string];

/** A command that has commands runs only if it has a handler of its own. */
type CanRun<PartNames> = 'commands' extends PartNames
  ? 'run' extends PartNames
    ? true
    : false
  : true;
