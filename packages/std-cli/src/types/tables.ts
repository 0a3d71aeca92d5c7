// The details that fit each spec, so that an editor offers only those and types their functions.

import type { AnyDetails, AnyValues, Details } from '../model/declaration.js';
import type { CharactersOf } from './grammar.js';

type Sign = '=' | ':';

/** The details that fit each way in which a spec for `Item` can end. */
type DetailsByEnding<Ending extends string, Item, SoFar> = {
  readonly [Spec in `${string}${Ending}`]: string | Details<Item, Item, Item, SoFar>;
} & {
  readonly [Spec in `${string}${Ending}${'@' | '{'}${string}`]:
    string | Details<Item, readonly Item[], Item[], SoFar>;
} & {
  readonly [Spec in `${string}${Ending}%${string}`]:
    string | Details<Item, Readonly<Record<string, Item>>, Record<string, Item>, SoFar>;
};

type Merged<T> = { [Key in keyof T]: T[Key] };

/** Options as an object from spec to help text or details. */
export type OptionTable<SoFar = AnyValues> = Merged<
  DetailsByEnding<`${Sign}s`, string, SoFar> &
    DetailsByEnding<`${Sign}${'i' | 'n' | 'o' | 'f'}` | `:${number}` | '+', number, SoFar> & {
      readonly [spec: string]: string | AnyDetails<SoFar>;
    }
>;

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
    Details<string, readonly string[], string[], SoFar>,
    Details<number, readonly number[], number[], SoFar>
  >;
  readonly [spec: `${string}${LastOfName}${'>' | ']'}`]: ArgumentDetails<
    Details<string, string, string, SoFar>,
    Details<number, number, number, SoFar>
  >;
  readonly [spec: string]: string | AnyDetails<SoFar>;
}
