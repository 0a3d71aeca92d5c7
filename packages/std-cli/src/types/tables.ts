// The details that fit each spec, so that an editor offers only those and types `validate`.

import type { AnyDetails, Details } from '../model/declaration.js';
import type { CharactersOf } from './grammar.js';

type Sign = '=' | ':';

/** The details that fit each way in which a spec for `Item` can end. */
type DetailsByEnding<Ending extends string, Item> = {
  readonly [Spec in `${string}${Ending}`]: string | Details<Item>;
} & {
  readonly [Spec in `${string}${Ending}${'@' | '{'}${string}`]:
    string | Details<Item, readonly Item[], Item[]>;
} & {
  readonly [Spec in `${string}${Ending}%${string}`]:
    string | Details<Item, Readonly<Record<string, Item>>, Record<string, Item>>;
};

type Merged<T> = { [Key in keyof T]: T[Key] };

/** Options as an object from spec to help text or details. */
export type OptionTable = Merged<
  DetailsByEnding<`${Sign}s`, string> &
    DetailsByEnding<`${Sign}${'i' | 'o' | 'f'}` | `:${number}` | '+', number> & {
      readonly [spec: string]: string | AnyDetails;
    }
>;

/** A list of specs, or an object from spec to help text or details. */
export type Options = readonly string[] | OptionTable;

/** A pattern cannot say "not a dot", so this lists what a name usually ends with. */
type LastOfName = CharactersOf<'abcdefghijklmnopqrstuvwxyz0123456789'>;

/** An argument is text unless its `type` says that it is a number. */
type ArgumentDetails<Text, Numeric> =
  | (string & { readonly type?: undefined })
  | (Text & { readonly type?: 'path' | 'readable' | 'writable' })
  | (Numeric & { readonly type: 'integer' | 'number' });

/** Arguments as an object from `<name>`, `[name]` or `[name...]` to help text or details. */
export interface ArgumentTable {
  readonly [spec: `${string}...${'>' | ']'}`]: ArgumentDetails<
    Details<string, readonly string[], string[]>,
    Details<number, readonly number[], number[]>
  >;
  readonly [spec: `${string}${LastOfName}${'>' | ']'}`]: ArgumentDetails<
    Details<string>,
    Details<number>
  >;
  readonly [spec: string]: string | AnyDetails;
}
