// The details that fit each spec, so that an editor offers only those and types their functions.

import type { AnyDetails, AnyValues, Details } from '../../model/declaration.js';
import type { CharactersOf, Unit } from '../inference/grammar.js';

type Sign = '=' | ':';
type TextSpec = `${string}${Sign}s`;
type NumberSpec = `${string}${`${Sign}${'i' | 'n' | 'o' | 'f'}` | `:${number}` | '+'}`;

/** `Input` is an item as `validate` gets it, and `Values` is what `complete` gets. */
type Single<Item, Values, Input = Item> = Details<Item, Item, Input, Values>;
type List<Item, Values, Input = Item> = Details<Item, readonly Item[], Input[], Values>;
type Pairs<Item, Values, Input = Item> = Details<
  Item,
  Readonly<Record<string, Item>>,
  Record<string, Input>,
  Values
>;

/** A duration or a size is written as text, such as `'90s'` or `'10MB'`, and gives a number. */
type WithUnit<Text> = Omit<Text, 'type' | 'min' | 'max'> & {
  /** `'duration'` reads `1h30m` as milliseconds, and `'size'` reads `10MB` as bytes. */
  readonly type: Unit;
  /** The least that it may be, written as its values are. */
  readonly min?: string | number;
  /** The most that it may be, written as its values are. */
  readonly max?: string | number;
};

/** The help text. Its `type` lets the compiler choose among details by theirs. */
type Help = string & { readonly type?: undefined };

/** For the library's own tables, and for what `std-cli port` writes. */
export interface InternalDetails {
  readonly request?: string;
  readonly verbosity?: string;
  readonly role?: string;
  readonly letterOnly?: boolean;
}

/** Options as an object from spec to help text or details. */
export interface OptionTable<Values = AnyValues> {
  readonly [spec: TextSpec]:
    Help | Single<string, Values> | WithUnit<Single<string, Values, number>>;
  readonly [spec: `${TextSpec}${'@' | '{'}${string}`]:
    Help | List<string, Values> | WithUnit<List<string, Values, number>>;
  readonly [spec: `${TextSpec}%${string}`]:
    Help | Pairs<string, Values> | WithUnit<Pairs<string, Values, number>>;
  readonly [spec: NumberSpec]: string | Single<number, Values>;
  readonly [spec: `${NumberSpec}${'@' | '{'}${string}`]: string | List<number, Values>;
  readonly [spec: `${NumberSpec}%${string}`]: string | Pairs<number, Values>;
  readonly [spec: string]: string | (AnyDetails<Values> & InternalDetails);
}

/**
 * A list of specs, or an object from spec to help text or details.
 *
 * @example
 * const shared = { 'top=i': { default: 10 } } as const satisfies Options;
 */
export type Options<Values = AnyValues> = readonly string[] | OptionTable<Values>;

/** A pattern cannot say "not a dot", so this lists what a name usually ends with. */
type LastOfName = CharactersOf<'abcdefghijklmnopqrstuvwxyz0123456789'>;

/** An argument is text unless its `type` says that it is a number, or has a unit. */
type ArgumentDetails<Text, Numeric, Measured> =
  | Help
  | WithUnit<Measured>
  | (Text & { readonly type?: 'path' | 'readable' | 'writable' })
  | (Numeric & { readonly type: 'integer' | 'number' });

/**
 * Arguments as an object from `<name>`, `[name]` or `[name...]` to help text or details.
 *
 * @example
 * const args = { '<port>': { type: 'integer' } } as const satisfies ArgumentTable;
 */
export interface ArgumentTable<Values = AnyValues> {
  readonly [spec: `${string}...${'>' | ']'}`]: ArgumentDetails<
    List<string, Values>,
    List<number, Values>,
    List<string, Values, number>
  >;
  readonly [spec: `${string}${LastOfName}${'>' | ']'}`]: ArgumentDetails<
    Single<string, Values>,
    Single<number, Values>,
    Single<string, Values, number>
  >;
  readonly [spec: string]: string | AnyDetails<Values>;
}
