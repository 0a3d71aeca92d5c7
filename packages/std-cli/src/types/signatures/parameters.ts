// The parts that a suite, a tool and `defineCommand` take. Each is inferred as it is written, types
// the functions in it, and gives way to its faults.
//
// The compiler goes over a call twice: first without the functions whose parameters it has to type,
// and without the objects that hold them. `Written`, the whole argument, is `unknown` until then.

import type { SharedSettings } from '../../model/declaration.js';
import type { FaultsIn } from '../checks/commands.js';
import type { Checked, Inferring } from '../checks/faults.js';
import type { BranchValues, OwnValues } from '../inference/commands.js';
import type { AfterHook, Commands, Handler } from '../inference/outline.js';
import type { Scope } from '../inference/scope.js';
import type { PartialValues } from '../inference/partial-values.js';
import type { ArgumentTable, Options } from './tables.js';

/** What the compiler can infer the first time round, however many functions there are. */
export interface Draft<
  Specs extends PropertyKey = PropertyKey,
  ArgSpecs extends PropertyKey = PropertyKey,
  ArgOutline = unknown,
  Outline = unknown,
  PartNames extends PropertyKey = PropertyKey,
> {
  /** The keys of `options`. */
  readonly specs: Specs;
  /** The keys of `args`. */
  readonly argSpecs: ArgSpecs;
  /** `args`, without its functions. */
  readonly argOutline: ArgOutline;
  /** `commands`, without its functions. */
  readonly outline: Outline;
  /** Such as `'commands' | 'run'`. */
  readonly partNames: PartNames;
}

type DraftValues<Early extends Draft, Here extends Scope> = PartialValues<
  Here['above'],
  Early['specs'],
  Record<Early['argSpecs'], unknown> & Early['argOutline']
>;

export type OptionsPart<Declared, Early extends Draft, Here extends Scope> =
  | Checked<
      Declared,
      Options<DraftValues<Early, Here>> | object,
      FaultsIn<{ options: Declared }, 'options', Here>
    >
  | Inferring<Early['specs'], readonly Early['specs'][] | Record<Early['specs'], unknown>>;

/** `{ '<n>': { type: 'integer'; complete: (values) => [] } }` → `{ '<n>': { type: 'integer' } }` */
type Outlined<Args> = { [Spec in keyof Args]: { [Name in keyof Args[Spec]]: Args[Spec][Name] } };

/** What a tool's settings and a command's definition have in common. */
export interface Parts<Written, Args, Tree, Early extends Draft, Here extends Scope> {
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?:
    | Checked<
        Args,
        ArgumentTable<DraftValues<Early, Here>> | object,
        FaultsIn<Written, 'args', Here>
      >
    | Inferring<
        Early['argSpecs'],
        Record<Early['argSpecs'], unknown> & Outlined<Early['argOutline']>
      >;
  /** Subcommands, by name. */
  readonly commands?: Checked<
    Tree,
    Commands<Early['outline'], Here>,
    FaultsIn<Written, 'commands', Here>
  >;
  /** Called with the values before the handler, be it this one's or that of a command below. */
  readonly before?: Checked<
    never,
    Handler<BranchValues<Early['partNames'], Early['outline'], Here>>,
    FaultsIn<Written, 'before', Here>
  >;
  /** Called once the work has ended, whether it succeeded or failed. */
  readonly after?: Checked<
    never,
    AfterHook<BranchValues<Early['partNames'], Early['outline'], Here>>,
    FaultsIn<Written, 'after', Here>
  >;
  /** Does the work, unless the user names a command below. It may be asynchronous. */
  readonly run?: Checked<never, Handler<OwnValues<Here>>, FaultsIn<Written, 'run', Here>>;
}

/** The settings that bear on what the options are. */
export interface Telling<Words, Rc> {
  /** Getopt::Long's configuration words. */
  readonly configure?: Inferring<Words> | SharedSettings['configure'];
  /** Which config files to read. `false` reads none at all. */
  readonly rc?: Inferring<Rc> | SharedSettings['rc'];
}
