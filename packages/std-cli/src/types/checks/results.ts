// Holds what a handler returns to its declared result. ../../results/declared.ts does so when the tool runs.

import type { ItemOf, NamesOf } from '../inference/grammar.js';
import type { Literal } from '../inference/result.js';
import type { AnyMember } from './faults.js';

/** `{ 'size=x': '' }` → a fault that names the spec. */
export type ResultSpecFault<Result> = AnyMember<SpecFault<Literal<keyof FieldsOf<Result>>>>;

type SpecFault<Spec> = Spec extends string
  ? Spec extends `${string}${'|' | '!' | '+' | '{'}${string}`
    ? BadSpec<Spec>
    : Spec extends NamesOf<Spec> | `${string}${'=' | ':'}${'s' | 'i' | 'f'}${'' | '@' | '%'}`
      ? never
      : BadSpec<Spec>
  : never;

type BadSpec<Spec extends string> =
  `bad spec '${Spec}': a result's field is one name, alone or with =s, =i or =f`;

/** `[{ 'name=s': '' }]` → `{ 'name=s': '' }` */
type FieldsOf<Result> = Result extends readonly (infer Table)[] ? Table : Result;

/** `() => { size: string }, { 'size=i': '' }` → `"the result's field size must be a number"` */
export type ReturnFault<Handler, Result> = Handler extends (values: never) => infer Returned
  ? AnyMember<ShapeFault<Awaited<Returned>, Result>>
  : never;

/** It takes each member of a union by itself, and lets a type that is not known pass. */
type ShapeFault<Returned, Result> = 0 extends 1 & Returned
  ? never
  : Result extends readonly (infer Table)[]
    ? Returned extends object & (Iterable<infer Item> | AsyncIterable<infer Item>)
      ? RecordFault<Item, Table>
      : 'the result is declared as a list, so this must return one'
    : Returned extends readonly unknown[]
      ? 'the result is declared as one record; for a list, put its fields in [ ]'
      : RecordFault<Returned, Result>;

type RecordFault<Given, Table> = 0 extends 1 & Given
  ? never
  : Given extends { toJSON(): infer Shown }
    ? FieldFaults<Shown, Table>
    : Given extends object
      ? FieldFaults<Given, Table>
      : `this must return the declared result, with the field ${AnyMember<NamesOf<Literal<keyof Table>>> & string}`;

type FieldFaults<Given, Table, Spec = Literal<keyof Table>> = Spec extends string
  ? FieldFault<Given, Spec, NamesOf<Spec>>
  : never;

type FieldFault<Given, Spec, Name extends string> = Name extends keyof Given
  ? [Given[Name]] extends [FieldValue<Spec> | Missing<Spec>]
    ? never
    : [NonNullable<Given[Name]>] extends [FieldValue<Spec>]
      ? `the result's field ${Name} may be missing here; if so, declare it with : in place of =`
      : `the result's field ${Name} must be ${Described<Spec>}`
  : [Missing<Spec>] extends [never]
    ? `the result lacks its field ${Name}`
    : never;

/** `'note:s'` → `null | undefined`; `'name=s'` → `never` */
type Missing<Spec> = Spec extends `${string}:${string}` ? null | undefined : never;

/** `'tags=s@'` → a list of texts. A `Date` or a `URL` is text, as it is in JSON. */
type FieldValue<Spec, Item = FieldItem<ItemOf<Spec>>> = Spec extends `${string}@`
  ? readonly Item[] | ReadonlySet<Item>
  : Spec extends `${string}%`
    ? Readonly<Record<string, Item>> | ReadonlyMap<string, Item>
    : Item;

type FieldItem<Item> = Item | { toJSON(): Item } | (Item extends number ? bigint : never);

/** `'tags=s@'` → `'a list of strings'` */
type Described<Spec, Item extends string = ItemName<ItemOf<Spec>>> = Spec extends `${string}@`
  ? `a list of ${Item}s`
  : Spec extends `${string}%`
    ? `a map of ${Item}s`
    : `a ${Item}`;

type ItemName<Item> = Item extends string ? 'string' : Item extends number ? 'number' : 'boolean';
