// Finds the faults in what an author says about one option or argument.

import type { AnyDetails, Details, StandardSchema } from '../../model/declaration.js';
import type { FirstOf, IsNever, Pruned, UnknownName, Mismatch } from './faults.js';
import type { ReferenceFault } from './names.js';
import type { TextBefore, Unit } from '../inference/grammar.js';
import type { ParsedValue, WrittenItem, WrittenValue } from '../inference/result.js';
import type { Restatable } from '../inference/inheritance.js';
import type { Scope } from '../inference/scope.js';
import type { PartialValues } from '../inference/partial-values.js';
import type { InternalDetails } from '../signatures/tables.js';

export type DetailName = keyof AnyDetails | keyof InternalDetails;

/** `{ defualt: 1; min: 'x' }` → `{ defualt: "unknown detail 'defualt' …"; min: number }` */
export type DetailFaults<Spec, Written, Here extends Scope> = unknown extends Written
  ? never
  : Written extends string | undefined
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
  ? DefaultFault<Written[Name], WrittenValue<Spec, MergedDetails<Spec, Written, Here>>>
  : Name extends DetailName
    ? [Spec, Name] extends [Here['above']['owned'], Exclude<DetailName, Restatable>]
      ? `the option is inherited, so only its default, required and help can change, not ${Name}`
      : FirstOf<
          Mismatch<Written[Name], ExpectedDetail<Name, Spec, Written, Here>>,
          ValueFault<Spec, Name, Written[Name], Here>
        >
    : UnknownName<'unknown detail', Name & string, keyof AnyDetails>;

/** What is wrong with a detail that has the right type. */
type ValueFault<Spec, Name, Value, Here extends Scope> = Name extends 'validate'
  ? AsyncFault<Value>
  : Name extends 'type'
    ? UnitFault<Spec, Value>
    : Name extends 'conflicts' | 'requires'
      ? // A command from `defineCommand` may name any option above it, so it is checked where it is mounted.
        string extends TextBefore<Here['path'], ' '>
        ? never
        : ReferenceFault<Name, Value, Here>
      : never;

/** `'wait=i', 'duration'` → a fault. */
type UnitFault<Spec, Type> = [Type, WrittenItem<Spec, unknown>] extends [Unit, number | boolean]
  ? 'a duration or a size is written as text, so its spec needs =s'
  : never;

/** `() => Promise<string>` → a fault. A schema may be a function too, and is not called as one. */
type AsyncFault<Validate> = Validate extends StandardSchema
  ? never
  : Validate extends (value: never) => infer Output
    ? unknown extends Output
      ? never
      : [Output, IsNever<Output>] extends [Promise<unknown>, false]
        ? 'validate cannot be asynchronous: make that check in before or run'
        : never
    : never;

/** `'choices', 'week=i@'` → `readonly number[]` */
type ExpectedDetail<Name extends DetailName, Spec, Written, Here extends Scope> = Name extends
  'choices' | 'validate'
  ? ItemDetails<Spec, WrittenItem<Spec, Written>, Written>[Name]
  : Name extends 'complete'
    ? ExpectedComplete<Written[Name & keyof Written], Here>
    : Name extends 'min' | 'max'
      ? number | (Written extends { readonly type: Unit } ? string : never)
      : (AnyDetails & InternalDetails)[Name];

/** In an inline command, asking what `() => ['web']` returns would be circular, so it is not asked. */
type ExpectedComplete<Written, Here extends Scope> = [
  Written,
  Here['path'] extends '' ? false : true,
] extends [() => void, true]
  ? unknown
  : AnyDetails<PartialValues<Here>>['complete'];

type ItemDetails<Spec, Item, Written> = [Item] extends [boolean]
  ? AnyDetails
  : Details<Item, unknown, ParsedValue<Spec, Written>>;

/** A restated option keeps its inherited choices. */
type MergedDetails<Spec, Written, Here extends Scope> = Spec extends `${'<' | '['}${string}`
  ? Written
  : Here['table'] extends Record<Spec & string, infer All>
    ? All
    : Written;

/** `'ten', number` → a fault. */
type DefaultFault<Default, Value> = Default extends Readonly<Value> | undefined
  ? never
  : 'the default must be a value that this option can have';
