// Works out the type of the result from the declaration.

import type { StandardSchema } from '../../model/declaration.js';
import type { ArgumentKey, ItemOf, OptionKey, WithShape, Unit } from './grammar.js';

/** Makes a hover show one plain object, and not the steps that led to it. */
export type Flat<T> = { -readonly [Key in keyof T]: T[Key] } & {};

/** The type with no keys. */
export type Empty = Record<never, never>;

/** `['a', 'b']` → `{ a: ''; b: '' }` */
export type TableOf<Declared> = Declared extends readonly string[]
  ? { [Spec in Declared[number]]: '' }
  : Declared;

/** `{ args: A }, 'args'` → `A`; nothing where the command lacks that part. */
export type Part<Command, Name> = Name extends keyof NonNullable<Command>
  ? Exclude<NonNullable<Command>[Name], undefined>
  : Empty;

/** TypeScript 5 holds a table from an outline to the excess property check, but not its copy. */
export type Copied<Table> = { [Spec in keyof Table]: Flat<Table[Spec]> };

/** `string, { choices: ['a', 'b'] }` → `'a' | 'b'` */
type WithChoices<Item, Details> = Details extends { readonly choices: readonly (infer Choice)[] }
  ? Choice
  : Item;

/** `string, { validate: () => URL }` → `URL`; `number, { validate: () => boolean }` → `number` */
type Validated<Value, Details> = Details extends { readonly validate: infer Validate }
  ? Validate extends StandardSchema<infer Output>
    ? Output
    : Validate extends (value: never) => infer Output
      ? unknown extends Output
        ? Output
        : Output extends void | boolean
          ? Value
          : Output
      : unknown
  : Value;

/** `{ type: 'integer' }` → `number` */
type ArgumentItem<Details> = Details extends { readonly type: 'integer' | 'number' }
  ? number
  : string;

/** `'week=i@', ''` → `number`; `'<n>', { type: 'integer' }` → `number` */
export type WrittenItem<Spec, Details> = Spec extends `${'<' | '['}${string}`
  ? ArgumentItem<Details>
  : ItemOf<Spec>;

/** A value as a default is written: `'wait=s@', { type: 'duration' }` → `string[]` */
export type WrittenValue<Spec, Details> = WithShape<
  Spec,
  WithChoices<WrittenItem<Spec, Details>, Details>
>;

/** A value as the result has it: `'wait=s@', { type: 'duration' }` → `number[]` */
type ResultValue<Spec, Details> = Validated<
  Details extends { readonly type: Unit } ? WithShape<Spec, number> : WrittenValue<Spec, Details>,
  Details
>;

/** A value as `validate` and `complete` get it: `'wait=s@', { type: 'duration' }` → `number[]` */
export type ParsedValue<Spec, Details> = WithShape<
  Spec,
  Details extends { readonly type: Unit } ? number : WrittenItem<Spec, Details>
>;

/** `'[files...]', ''` → `true`; `'top=i', { default: 1 }` → `true` */
type IsAlwaysSet<Spec, Details> = Spec extends `<${string}>` | `[${string}...]`
  ? true
  : Details extends { readonly default: NonNullable<unknown> } | { readonly required: true }
    ? true
    : false;

/**
 * `{ 'top=i': '' }, 'top=i', false` → `'top=i'`; `never` if the spec is of the other sort, or not in
 * the result. The compiler also tries all specs at once, so each looks up its own details.
 */
type SpecsWhere<Table, Spec extends keyof Table, AlwaysSet> = Spec extends unknown
  ? string extends Spec
    ? never
    : Table[Spec] extends { readonly request: string }
      ? never
      : IsAlwaysSet<Spec, Table[Spec]> extends AlwaysSet
        ? Spec
        : never
  : never;

/** `{ 'top=i': '' }` → `{ top?: number }`. Specs that only exist at run time give unknown values. */
export type OptionValues<Table, KeyStyle> = {
  [Spec in keyof Table as OptionKey<SpecsWhere<Table, Spec, true>, KeyStyle>]: ResultValue<
    Spec,
    Table[Spec]
  >;
} & {
  [Spec in keyof Table as OptionKey<SpecsWhere<Table, Spec, false>, KeyStyle>]?: ResultValue<
    Spec,
    Table[Spec]
  >;
} & (string extends keyof Table ? Record<string, unknown> : unknown);

/** `{ '<source>': '' }` → `{ source: string }` */
export type ArgumentValues<Table, KeyStyle> = {
  [Spec in keyof Table as ArgumentKey<SpecsWhere<Table, Spec, true>, KeyStyle>]: ResultValue<
    Spec,
    Table[Spec]
  >;
} & {
  [Spec in keyof Table as ArgumentKey<SpecsWhere<Table, Spec, false>, KeyStyle>]?: ResultValue<
    Spec,
    Table[Spec]
  >;
};

/** The values of a table of options and a table of arguments; a union for a union of tables. */
export type ValuesOf<Table, Args, KeyStyle, More = Empty> = Table extends unknown
  ? Flat<More & OptionValues<Table, KeyStyle> & ArgumentValues<Args, KeyStyle> & { _: string[] }>
  : never;

/** `string` → `never` */
export type Literal<Key> = Key extends string ? (string extends Key ? never : Key) : never;
