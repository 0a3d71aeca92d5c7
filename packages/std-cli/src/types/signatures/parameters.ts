// The parts that a suite, a tool and `defineCommand` take. Each is inferred as it is written, types
// the functions in it, and is replaced by its faults if it has any.
//
// The compiler goes over a call twice: first without the functions whose parameters it has to type,
// and without the objects that hold them. `Written`, the whole argument, is `unknown` until then.

import type { Confirm, OneOf, SharedSettings, WorkSettings } from '../../model/declaration.js';
import type { FaultsIn } from '../checks/commands.js';
import type {
  Checked,
  Decided,
  InferOnly,
  ResolveResults,
  ResolveReturns,
} from '../checks/faults.js';
import type { UnknownSettings, WidenedSettingFault } from '../checks/settings.js';
import type { BranchValues, OwnValues } from '../inference/commands.js';
import type { AfterHook, BeforeHook, Commands, Handler } from '../inference/outline.js';
import type { Scope, WithArgs } from '../inference/scope.js';
import type { PartialValues } from '../inference/partial-values.js';
import type { ArgumentTable, Options } from './tables.js';

/** What the compiler can infer the first time round, however many functions there are. */
export interface FirstPass<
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

type FirstPassValues<Pass extends FirstPass, Here extends Scope> = PartialValues<
  Here['above'],
  Record<Pass['specs'], unknown> &
    (Pass['optionOutline'] extends readonly unknown[] ? unknown : Pass['optionOutline']) &
    FirstPassArgs<Pass>
>;

type FirstPassArgs<Pass extends FirstPass> = Record<Pass['argSpecs'], unknown> & Pass['argOutline'];

export type OptionsPart<Declared, Pass extends FirstPass, Here extends Scope> =
  | Checked<
      Declared,
      Options<FirstPassValues<Pass, Here>> | object,
      OptionsFaults<Declared, Pass, Here>
    >
  | InferOnly<
      Pass['specs'],
      readonly Pass['specs'][] | (Record<Pass['specs'], unknown> & Outlined<Pass['optionOutline']>)
    >;

/** The options may name the arguments, of which only the outline is sure to be known by then. */
export type OptionsFaults<Declared, Pass extends FirstPass, Here extends Scope> = DecidedFaults<
  { options: Declared },
  'options',
  Pass,
  WithArgs<Here, FirstPassArgs<Pass>>
>;

type DecidedFaults<Written, Name, Pass extends FirstPass, Here extends Scope> = Decided<
  FaultsIn<Written, Name, Here>,
  Pass['specs']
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
  | InferOnly<PartNames, Record<PartNames, never>>
  | ResolveResults<Written>;

/** What a tool's settings and a command's definition have in common. */
export interface Parts<Written, Args, Tree, Pass extends FirstPass, Here extends Scope> {
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?:
    | Checked<
        Args,
        ArgumentTable<FirstPassValues<Pass, Here>> | object,
        DecidedFaults<Written, 'args', Pass, Here>
      >
    | ResolveReturns<Args>
    | InferOnly<Pass['argSpecs'], Record<Pass['argSpecs'], unknown> & Outlined<Pass['argOutline']>>;
  /** Subcommands, by name. */
  readonly commands?: Checked<
    Tree,
    Commands<Pass['outline'], Here>,
    DecidedFaults<Written, 'commands', Pass, Here>
  >;
  /** Exactly one option of each group must be given: `[['tag', 'sha']]`. */
  readonly oneOf?: Checked<never, OneOf | undefined, DecidedFaults<Written, 'oneOf', Pass, Here>>;
  /** Called with the values before the handler, be it this one's or that of a command below. */
  readonly before?: Checked<
    never,
    BeforeHook<BranchValues<Pass['partNames'], Pass['outline'], Here>>,
    DecidedFaults<Written, 'before', Pass, Here>
  >;
  /** Called once the work has ended, whether it succeeded or failed. */
  readonly after?: Checked<
    never,
    AfterHook<BranchValues<Pass['partNames'], Pass['outline'], Here>>,
    DecidedFaults<Written, 'after', Pass, Here>
  >;
  /** The fields of the record that it gives, or in `[ ]` those of a list. It brings `--json` and more. */
  readonly result?: Checked<
    never,
    WorkSettings['result'],
    DecidedFaults<Written, 'result', Pass, Here>
  >;
  /** The question of a destructive command, or `false` where its handler asks by itself. */
  readonly confirm?: Checked<
    never,
    Confirm<OwnValues<Here>> | undefined,
    DecidedFaults<Written, 'confirm', Pass, Here>
  >;
  /** Does the work, unless the user names a command below. It may be asynchronous. */
  readonly run?: Checked<
    never,
    Handler<OwnValues<Here>>,
    DecidedFaults<Written, 'run', Pass, Here>
  >;
}

/** The settings that decide which options there are. */
export interface InferredSettings<Words, Rc> {
  /** Getopt::Long's configuration words. */
  readonly configure?: InferOnly<Words> | SharedSettings['configure'];
  /** Which config files to read. `false` reads none at all. */
  readonly rc?: InferOnly<Rc> | SharedSettings['rc'];
}
