// Turns an author's mistakes into compile errors whose text says why.

import type { AnyDetails } from './declaration.js';
import type { ArgumentFault, OptionFault } from './grammar.js';
import type { ArgumentValue, OptionValue } from './infer.js';

/** Nothing is assignable to this, and the compiler's error quotes `Why`. */
export interface Mistake<Why> {
  readonly mistake: Why;
}

/** `['l']` → `["bad spec 'l': …"]`; good specs stay as they are. */
export type CheckedSpecs<Specs extends readonly unknown[]> = [OptionFault<Specs[number]>] extends [
  never,
]
  ? Specs
  : {
      [Index in keyof Specs]: [OptionFault<Specs[Index]>] extends [never]
        ? Specs[Index]
        : OptionFault<Specs[Index]>;
    };

/** `{ defualt: 1 }` → `"unknown detail 'defualt'"` */
type DetailFault<Details> = Details extends string
  ? never
  : `unknown detail '${Exclude<keyof Details & string, keyof AnyDetails | 'request' | 'verbosity'>}'`;

/** What the details must also be: free of faults, with a default that is one of the values. */
type Fitting<Fault, Details, Value> = [Fault] extends [never]
  ? Details extends { readonly default: unknown }
    ? { readonly default: Readonly<Value> | undefined }
    : unknown
  : Mistake<Fault>;

/** What declared options must also be. It is `unknown` in every place that has no mistake. */
export type OptionChecks<Declared> = Declared extends readonly string[]
  ? [OptionFault<Declared[number]>] extends [never]
    ? unknown
    : Mistake<OptionFault<Declared[number]>>
  : {
      readonly [Spec in keyof Declared]: Fitting<
        OptionFault<Spec> | DetailFault<Declared[Spec]>,
        Declared[Spec],
        OptionValue<Spec, Declared[Spec]>
      >;
    };

export type ArgumentChecks<Declared> = {
  readonly [Spec in keyof Declared]: Fitting<
    ArgumentFault<Spec> | DetailFault<Declared[Spec]>,
    Declared[Spec],
    ArgumentValue<Spec, Declared[Spec]>
  >;
};
