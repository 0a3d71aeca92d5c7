// Finds the faults in what an author says about one option or argument.

import type { AnyDetails, Details } from '../../model/declaration.js';
import type { Pruned, Unknown, Unless } from './faults.js';
import type { Shaped, Unit } from '../inference/grammar.js';
import type { WrittenItem, WrittenValue } from '../inference/result.js';
import type { Restatable } from '../inference/inheritance.js';
import type { Scope } from '../inference/scope.js';
import type { PartialValues } from '../inference/partial-values.js';
import type { InnerDetails } from '../signatures/tables.js';

export type DetailName = keyof AnyDetails | keyof InnerDetails;

/** `{ defualt: 1; min: 'x' }` → `{ defualt: "unknown detail 'defualt' …"; min: number }` */
export type DetailFaults<Spec, Written, Here extends Scope> = Written extends string | undefined
  ? never
  : Written extends object
    ? Pruned<{ [Name in keyof Written]-?: DetailFault<Spec, Written, Name, Here> }>
    : 'this must be the help text, or an object of details';

type DetailFault<
  Spec,
  Written,
  Name extends keyof Written,
  Here extends Scope,
> = Name extends 'default'
  ? DefaultFault<Written[Name], WrittenValue<Spec, Merged<Spec, Written, Here>>>
  : Name extends DetailName
    ? [Spec, Name] extends [Here['above']['owned'], Exclude<DetailName, Restatable>]
      ? `the option is inherited, so only its default, required and help can change, not ${Name}`
      : Unless<Written[Name], Fitting<Name, Spec, Written, Here>>
    : Unknown<'unknown detail', Name & string, keyof AnyDetails>;

/** `'choices', 'week=i@'` → `readonly number[]` */
type Fitting<Name extends DetailName, Spec, Written, Here extends Scope> = Name extends
  'choices' | 'validate'
  ? ItemDetails<Spec, WrittenItem<Spec, Written>, Written>[Name]
  : Name extends 'complete'
    ? AnyDetails<PartialValues<Here>>[Name]
    : Name extends 'min' | 'max'
      ? number | (Written extends { readonly type: Unit } ? string : never)
      : (AnyDetails & InnerDetails)[Name];

type ItemDetails<Spec, Item, Written> = [Item] extends [boolean]
  ? AnyDetails
  : Details<Item, unknown, Shaped<Spec, Written extends { readonly type: Unit } ? number : Item>>;

/** A restated option keeps its inherited choices. */
type Merged<Spec, Written, Here extends Scope> = Spec extends `${'<' | '['}${string}`
  ? Written
  : Here['table'] extends Record<Spec & string, infer All>
    ? All
    : Written;

/** `'ten', number` → a fault. */
type DefaultFault<Default, Value> = Default extends Readonly<Value> | undefined
  ? never
  : 'the default must be a value that this option can have';
