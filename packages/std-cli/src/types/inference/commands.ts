// Works out the values of a tool, of each command, and the union of them all.

import type { Empty, Part, ValuesOf } from './result.js';
import type { Scope, ScopeOf } from './scope.js';

/** The values of the tool or the command whose scope is `Here`. */
export type OwnValues<Here extends Scope, More = Empty> = [Here, Here['keys']] extends [
  infer Known extends Scope,
  infer KeyStyle,
]
  ? ValuesOf<Known['table'], Known['args'], KeyStyle, More>
  : never;

/** One member for each command that can run, told apart by `command`. */
export type TreeValues<Tree, Above extends Scope, More = Empty> = unknown extends Tree
  ? // Of commands that hold nothing but handlers, an outline has not even the names.
    OwnValues<Above, { command: string } & More>
  : {
      [Name in keyof Tree & string]: BranchValues<
        keyof NonNullable<Tree[Name]>,
        Part<Tree[Name], 'commands'>,
        ScopeOf<Tree, Name, Above>,
        More
      >;
    }[keyof Tree & string];

/** The values of a command or of any below it, which may restate its options: what its hooks get. */
export type BranchValues<
  PartNames,
  Children,
  Here extends Scope,
  More = Empty,
> = 'commands' extends PartNames
  ? TreeValues<Children, Here, More> | ('run' extends PartNames ? NamedValues<Here, More> : never)
  : Here['path'] extends ''
    ? OwnValues<Here, More>
    : NamedValues<Here, More>;

type NamedValues<Here extends Scope, More> = OwnValues<Here, { command: Here['path'] } & More>;

/** What `stdGetOptions` returns. */
export type Result<Here extends Scope, Tree, PartNames = never> = [keyof Tree] extends [never]
  ? OwnValues<Here, 'run' extends PartNames ? Handled : Empty>
  : BranchValues<'commands' | PartNames, Tree, Here, Handled>;

type Handled = { handled: Promise<void> };

/** What a suite's hooks get, which run for tools with commands and for those without. */
export type SuiteValues<Here extends Scope> = OwnValues<Here, { command?: string }>;
