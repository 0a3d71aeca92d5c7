// The arguments of a tool's call, in terms of what the compiler infers from them.

import type { Keys, Settings } from '../../model/declaration.js';
import type { CheckedSpecs } from '../checks/fields.js';
import type { Checked, If, Inferring, IsNever } from '../checks/faults.js';
import type { Draft, OptionsPart, Parts, Telling } from './parameters.js';
import type { Scope, Start, Within } from '../inference/scope.js';
import type { OptionFault } from '../checks/specs.js';

/**
 * `Declared` is the options and `Written` the settings, of which `Args` is `args`, `Tree` is
 * `commands`, `KeyStyle` is `keys`, `Words` is `configure` and `Rc` is `rc`.
 */
export type Call<
  Shared,
  Declared,
  Args,
  Tree,
  KeyStyle extends Keys,
  Words,
  Rc,
  Written,
  Early extends Draft,
  Here extends Scope = Within<Start<Shared, KeyStyle, Rc>, Declared, Args, Words>,
> = [
  options: OptionsPart<Declared, Early, Here>,
  settings?:
    | Inferring<Written>
    | Inferring<Early['partNames'], Record<Early['partNames'], never>>
    | (Omit<Settings<KeyStyle>, 'configure' | 'rc'> &
        Telling<Words, Rc> &
        Parts<OnceKnown<Declared, Early['specs'], Written>, Args, Tree, Early, NoInfer<Here>>),
];

/** The settings can be checked only when the options are known, and not just their specs. */
type OnceKnown<Declared, Specs, Written> = [IsNever<keyof Declared>, IsNever<Specs>] extends [
  true,
  false,
]
  ? unknown
  : Written;

/** `Call`, or specs one by one, of which `First` is then the first. */
export type CallOrSpecs<
  Usual extends [unknown, unknown?],
  First,
  Second,
  More extends readonly string[],
> = [
  options?: Usual[0] | (string & If<First extends string ? IsNever<OptionFault<First>> : false>),
  settings?:
    | (Usual[1] & If<First extends string ? false : true>)
    | (Checked<Second, string, OptionFault<Second>> & If<First extends string ? true : false>),
  ...specs: CheckedSpecs<More>,
];

/** `'top=i', 'all', []` → `('top=i' | 'all')[]`; options that are no spec stay as they are. */
export type Gathered<First, Second, More extends readonly string[]> = [First] extends [string]
  ? (First | (Second & string) | More[number])[]
  : First;
