// The arguments of a tool's call, in terms of what the compiler infers from them.

import type { AnySettings, Keys, Settings } from '../../model/declaration.js';
import type { CheckedSpecs } from '../checks/fields.js';
import type { Checked, If, IsNever } from '../checks/faults.js';
import type { OptionFault } from '../checks/specs.js';
import type { Scope, UnknownOptions, InnerScope } from '../inference/scope.js';
import type {
  CheckedSettings,
  FirstPass,
  OptionsFaults,
  OptionsPart,
  Parts,
  InferredSettings,
} from './parameters.js';

/**
 * `Declared` is the options and `Written` the settings, of which `Args` is `args`, `Tree` is
 * `commands`, `KeyStyle` is `keys`, `Words` is `configure` and `Rc` is `rc`.
 */
export type Call<
  Above extends Scope,
  Declared,
  Union,
  Args,
  Tree,
  KeyStyle extends Keys,
  Words,
  Rc,
  Written,
  Pass extends FirstPass,
  Here extends Scope = InnerScope<Above, AllTables<Declared, Union>, Args, Words>,
> = [
  options: OptionsPart<Declared, Pass, OptionsScope<Above, Declared, Words, Written>> | Union,
  settings?: CheckedSettings<
    Written,
    Pass['partNames'],
    'a tool',
    keyof AnySettings,
    Omit<Settings<KeyStyle>, 'configure' | 'rc' | 'oneOf' | 'result'> &
      InferredSettings<Words, Rc> &
      Parts<OnceKnown<Declared, Pass['specs'], Written>, Args, Tree, Pass, NoInfer<Here>>
  >,
];

/**
 * From `condition ? tableA : tableB`, the compiler infers only one table as `Declared`. It keeps both
 * for a type parameter that stands bare in the parameter's type, as `Union` does. That would let any
 * argument pass, so `Union` has this constraint, which is `never` if the options have a fault.
 */
export type ValidUnion<
  Above extends Scope,
  Declared,
  Words,
  Written,
  Pass extends FirstPass,
> = object &
  If<IsNever<OptionsFaults<Declared, Pass, OptionsScope<Above, Declared, Words, Written>>>>;

/** `Union`, unless it is only its constraint. */
export type AllTables<Declared, Union> = [Union] extends [Declared]
  ? Declared
  : object extends Union
    ? Declared
    : Union;

/** Where the options are checked. Settings with no type at all may have arguments that they name. */
type OptionsScope<Above extends Scope, Declared, Words, Written> = InnerScope<
  Above,
  Declared,
  0 extends 1 & Written ? UnknownOptions : unknown,
  Words
>;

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
export type CollectedSpecs<First, Second, More extends readonly string[]> = [First] extends [string]
  ? (First | (Second & string) | More[number])[]
  : First;
