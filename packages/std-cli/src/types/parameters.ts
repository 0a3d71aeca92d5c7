// The parts that a suite, a tool and `defineCommand` take. Each is inferred as it is written, gives
// way to its faults, and types the functions in it.

import type { SharedSettings } from '../model/declaration.js';
import type { FaultsIn } from './check-commands.js';
import type { BranchValues } from './commands.js';
import type { Checked, Inferring } from './faults.js';
import type { Commands, Handler, SoFar } from './outline.js';
import type { Scope } from './scope.js';
import type { ArgumentTable, Options } from './tables.js';

/** What the compiler can infer of options and arguments before it has typed their functions. */
export interface Draft {
  readonly specs: PropertyKey;
  readonly argSpecs: PropertyKey;
  readonly argOutline: unknown;
}

export interface Drafted<Specs extends PropertyKey, ArgSpecs extends PropertyKey, ArgOutline> {
  readonly specs: Specs;
  readonly argSpecs: ArgSpecs;
  readonly argOutline: ArgOutline;
}

type DraftValues<Early extends Draft, Here extends Scope> = NoInfer<
  SoFar<Here['above'], Early['specs'], Record<Early['argSpecs'], unknown> & Early['argOutline']>
>;

export type OptionsPart<Declared, Early extends Draft, Here extends Scope> =
  | Checked<
      Declared,
      Options<DraftValues<Early, Here>>,
      FaultsIn<{ options: Declared }, 'options', Here>
    >
  | Inferring<Early['specs'], readonly Early['specs'][] | Record<Early['specs'], unknown>>;

/** `{ '<n>': { type: 'integer'; complete: (values) => [] } }` → `{ '<n>': { type: 'integer' } }` */
type Types<Args> = { [Spec in keyof Args]: { [Name in keyof Args[Spec]]: Args[Spec][Name] } };

export interface Parts<
  Args,
  Tree,
  Outline,
  Hook,
  PartNames,
  Early extends Draft,
  Here extends Scope,
> {
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?:
    | Checked<Args, ArgumentTable<DraftValues<Early, Here>>, FaultsIn<{ args: Args }, 'args', Here>>
    | Inferring<Early['argSpecs'], Record<Early['argSpecs'], unknown> & Types<Early['argOutline']>>;
  /** Subcommands, by name. */
  readonly commands?: Checked<
    Tree,
    Commands<Outline, Here>,
    FaultsIn<{ commands: Tree }, 'commands', Here>
  >;
  /** Called with the values, and awaited, before the handler of any command from here down. */
  readonly before?: Checked<
    Hook,
    Handler<NoInfer<BranchValues<PartNames, Outline, Here>>>,
    FaultsIn<{ before: Hook } & Record<Exclude<PartNames & string, 'before'>, Tree>, 'before', Here>
  >;
}

/** The settings that bear on what the options are. */
export interface Telling<Words, Rc> {
  /** Getopt::Long's configuration words. */
  readonly configure?: Inferring<Words> | SharedSettings['configure'];
  /** Which config files to read. `false` reads none at all. */
  readonly rc?: Inferring<Rc> | SharedSettings['rc'];
}
