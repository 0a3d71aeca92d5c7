// The parts that a suite, a tool and `defineCommand` take. Each is inferred as it is written, types
// the functions in it, and gives way to its faults.
//
// The compiler goes over a call twice: first without the functions whose parameters it has to type,
// and without the objects that hold them. `Written`, the whole argument, is `unknown` until then.

import type { OneOf, SharedSettings } from '../../model/declaration.js';
import type { FaultsIn } from '../checks/commands.js';
import type { Checked, Decided, Inferring } from '../checks/faults.js';
import type { UnknownSettings, WidenedSettingFault } from '../checks/settings.js';
import type { BranchValues, OwnValues } from '../inference/commands.js';
import type { AfterHook, Commands, Handler } from '../inference/outline.js';
import type { Scope, WithArgs } from '../inference/scope.js';
import type { PartialValues } from '../inference/partial-values.js';
import type { ArgumentTable, Options } from './tables.js';

/** What the compiler can infer the first time round, however many functions there are. */
export interface Draft<
  Specs extends PropertyKey = PropertyKey,
  OptionOutline = unknown,
  ArgSpecs extends PropertyKey = PropertyKey,
  ArgOutline = unknown,
  Outline = unknown,
  PartNames extends PropertyKey = PropertyKey,
> {
  /** The keys of `options`. */
  readonly specs: Specs;
  /** `options`, without its functions. */
  readonly optionOutline: OptionOutline;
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
  Record<Early['specs'], unknown> &
    (Early['optionOutline'] extends readonly unknown[] ? unknown : Early['optionOutline']) &
    DraftArgs<Early>
>;

type DraftArgs<Early extends Draft> = Record<Early['argSpecs'], unknown> & Early['argOutline'];

export type OptionsPart<Declared, Early extends Draft, Here extends Scope> =
  | Checked<
      Declared,
      Options<DraftValues<Early, Here>> | object,
      OptionsFaults<Declared, Early, Here>
    >
  | Inferring<
      Early['specs'],
      | readonly Early['specs'][]
      | (Record<Early['specs'], unknown> & Outlined<Early['optionOutline']>)
    >;

/** The options may name the arguments, of which only a draft is sure to be known by then. */
export type OptionsFaults<Declared, Early extends Draft, Here extends Scope> = Decided<
  FaultsIn<{ options: Declared }, 'options', WithArgs<Here, DraftArgs<Early>>>,
  Early['specs']
>;

/** `{ '<n>': { type: 'integer'; complete: (values) => [] } }` → `{ '<n>': { type: 'integer' } }` */
type Outlined<Table> = {
  [Spec in keyof Table]: { [Name in keyof Table[Spec]]: Table[Spec][Name] };
};

/** The settings of `Owner` as a whole. They may have the keys `Known`, and have those in `PartNames`. */
export type CheckedSettings<
  Written,
  PartNames extends PropertyKey,
  Owner extends string,
  Known,
  Shape,
> =
  | Checked<
      Written,
      Shape & UnknownSettings<Written, PartNames, Known, Owner>,
      Decided<WidenedSettingFault<Written>, PartNames>
    >
  | Inferring<PartNames, Record<PartNames, never>>;

/** What a tool's settings and a command's definition have in common. */
export interface Parts<Written, Args, Tree, Early extends Draft, Here extends Scope> {
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?:
    | Checked<
        Args,
        ArgumentTable<DraftValues<Early, Here>> | object,
        Decided<FaultsIn<Written, 'args', Here>, Early['specs']>
      >
    | Inferring<
        Early['argSpecs'],
        Record<Early['argSpecs'], unknown> & Outlined<Early['argOutline']>
      >;
  /** Subcommands, by name. */
  readonly commands?: Checked<
    Tree,
    Commands<Early['outline'], Here>,
    Decided<FaultsIn<Written, 'commands', Here>, Early['specs']>
  >;
  /** Exactly one option of each group must be given: `[['tag', 'sha']]`. */
  readonly oneOf?: Checked<
    never,
    OneOf | undefined,
    Decided<FaultsIn<Written, 'oneOf', Here>, Early['specs']>
  >;
  /** Called with the values before the handler, be it this one's or that of a command below. */
  readonly before?: Checked<
    never,
    Handler<BranchValues<Early['partNames'], Early['outline'], Here>>,
    Decided<FaultsIn<Written, 'before', Here>, Early['specs']>
  >;
  /** Called once the work has ended, whether it succeeded or failed. */
  readonly after?: Checked<
    never,
    AfterHook<BranchValues<Early['partNames'], Early['outline'], Here>>,
    Decided<FaultsIn<Written, 'after', Here>, Early['specs']>
  >;
  /** Does the work, unless the user names a command below. It may be asynchronous. */
  readonly run?: Checked<
    never,
    Handler<OwnValues<Here>>,
    Decided<FaultsIn<Written, 'run', Here>, Early['specs']>
  >;
}

/** The settings that bear on what the options are. */
export interface Telling<Words, Rc> {
  /** Getopt::Long's configuration words. */
  readonly configure?: Inferring<Words> | SharedSettings['configure'];
  /** Which config files to read. `false` reads none at all. */
  readonly rc?: Inferring<Rc> | SharedSettings['rc'];
}
