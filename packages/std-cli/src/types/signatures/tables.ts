// The details that fit each spec, so that an editor offers only those and types their functions.

import type { AnyDetails, AnyValues, Details } from '../../model/declaration.js';
import type { CharactersOf } from '../inference/grammar.js';

type Sign = '=' | ':';
type TextSpec = `${string}${Sign}s`;
type NumberSpec = `${string}${`${Sign}${'i' | 'n' | 'o' | 'f'}` | `:${number}` | '+'}`;

type Single<Item, SoFar> = Details<Item, Item, Item, SoFar>;
type List<Item, SoFar> = Details<Item, readonly Item[], Item[], SoFar>;
type Pairs<Item, SoFar> = Details<
  Item,
  Readonly<Record<string, Item>>,
  Record<string, Item>,
  SoFar
>;

/** For the library's own tables, and for what `std-cli port` writes. */
export interface InnerDetails {
  readonly request?: string;
  readonly verbosity?: string;
  readonly letterOnly?: boolean;
}

/** Options as an object from spec to help text or details. */
export interface OptionTable<SoFar = AnyValues> {
  readonly [spec: TextSpec]: string | Single<string, SoFar>;
  readonly [spec: `${TextSpec}${'@' | '{'}${string}`]: string | List<string, SoFar>;
  readonly [spec: `${TextSpec}%${string}`]: string | Pairs<string, SoFar>;
  readonly [spec: NumberSpec]: string | Single<number, SoFar>;
  readonly [spec: `${NumberSpec}${'@' | '{'}${string}`]: string | List<number, SoFar>;
  readonly [spec: `${NumberSpec}%${string}`]: string | Pairs<number, SoFar>;
  readonly [spec: string]: string | (AnyDetails<SoFar> & InnerDetails);
}

/** A list of specs, or an object from spec to help text or details. */
export type Options<SoFar = AnyValues> = readonly string[] | OptionTable<SoFar>;

/** A pattern cannot say "not a dot", so this lists what a name usually ends with. */
type LastOfName = CharactersOf<'abcdefghijklmnopqrstuvwxyz0123456789'>;

/** An argument is text unless its `type` says that it is a number. */
type ArgumentDetails<Text, Numeric> =
  | (string & { readonly type?: undefined })
  | (Text & { readonly type?: 'path' | 'readable' | 'writable' })
  | (Numeric & { readonly type: 'integer' | 'number' });

/** Arguments as an object from `<name>`, `[name]` or `[name...]` to help text or details. */
export interface ArgumentTable<SoFar = AnyValues> {
  readonly [spec: `${string}...${'>' | ']'}`]: ArgumentDetails<
    List<string, SoFar>,
    List<number, SoFar>
  >;
  readonly [spec: `${string}${LastOfName}${'>' | ']'}`]: ArgumentDetails<
    Single<string, SoFar>,
    Single<number, SoFar>
  >;
  readonly [spec: string]: string | AnyDetails<SoFar>;
}
