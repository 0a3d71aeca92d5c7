// Turns an author's mistakes into compile errors whose text says why.

import type { AnyDetails } from '../model/declaration.js';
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

/** `{ default: 'ten' }, number` → a fault. */
type DefaultFault<Details, Value> = Details extends { readonly default: infer Default }
  ? Default extends Readonly<Value> | undefined
    ? never
    : 'the default must be a value that this option can have'
  : never;

/** `never` → `unknown`, which asks for nothing; a fault → a `Mistake`. */
type Unless<Fault> = [Fault] extends [never] ? unknown : Mistake<Fault>;

/** What declared options must also be. It is `unknown` in every place that has no mistake. */
export type OptionChecks<Declared> = string extends keyof Declared
  ? unknown
  : Declared extends string | readonly string[]
    ? Unless<OptionFault<Declared extends string ? Declared : Declared[number]>>
    : {
        readonly [Spec in keyof Declared]: Unless<
          | OptionFault<Spec>
          | DetailFault<Declared[Spec]>
          | DefaultFault<Declared[Spec], OptionValue<Spec, Declared[Spec]>>
        >;
      };

export type ArgumentChecks<Declared> = string extends keyof Declared
  ? unknown
  : {
      readonly [Spec in keyof Declared]: Unless<
        | ArgumentFault<Spec>
        | DetailFault<Declared[Spec]>
        | DefaultFault<Declared[Spec], ArgumentValue<Spec, Declared[Spec]>>
      >;
    };
