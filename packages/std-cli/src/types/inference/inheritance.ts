// Puts options together with those that they inherit, as ../../model/options.ts does.

import type { OptionKey } from './grammar.js';
import type { Flat, Empty } from './result.js';

/** Two tables as one. An inherited spec is changed if it is among `Same`, and goes if its key is taken. */
export type Extended<Inherited, Own, Same = never> = Own extends unknown
  ? string extends keyof Own
    ? Own & Inherited
    : ([Same] extends [never] ? Own : Restating<Inherited, Own, Same>) &
        Without<Inherited, OptionKey<keyof Own, 'snake'>>
  : never;

/** `{ 'top=i': '' }, 'top'` → `{}` */
type Without<Table, Keys> = Flat<{
  [Spec in keyof Table as OptionKey<Spec, 'snake'> extends Keys ? never : Spec]: Table[Spec];
}>;

type Restating<Inherited, Own, Same> = {
  [Spec in keyof Own]: Spec extends Same & keyof Inherited
    ? Changed<DetailsOf<Inherited[Spec]>, DetailsOf<Own[Spec]>>
    : Own[Spec];
};

/** `{ default: 1; min: 0 }, { required: true }` → `{ min: 0; required: true }` */
type Changed<Old, New> = Flat<
  Omit<Old, keyof New | (New extends { readonly required: true } ? 'default' : never)> & New
>;

/** `'Some help'` → `{}` */
type DetailsOf<Written> = Written extends string ? Empty : Written;

export type Restatable = 'default' | 'required' | 'help';

/**
 * The specs of `Own` that change an inherited option and do not replace it. One with details that
 * cannot be restated must replace it, after a `configure()` call that the compiler cannot see.
 */
export type Restated<Inherited, Owned, Own, Overrides> = string extends keyof Own
  ? never
  : {
      [Spec in keyof Own & keyof Inherited]: Spec extends Owned
        ? Spec
        : Inherited[Spec] extends Standard
          ? never
          : [Overrides, keyof DetailsOf<Own[Spec]>] extends [false | undefined, Restatable]
            ? Spec
            : never;
    }[keyof Own & keyof Inherited];

/** `['allow_preset_override', 'bundling'], false` → `true`; the last word on it counts. */
export type OverridesAfter<Words, Before> = Words extends readonly [...infer Earlier, infer Last]
  ? 'allow_preset_override' extends Last
    ? true
    : Last extends `no${'_' | ''}allow_preset_override`
      ? false
      : OverridesAfter<Earlier, Before>
  : Words extends readonly (infer Word)[]
    ? 'allow_preset_override' extends Word
      ? true
      : Before
    : Before;

/** Marks an option that gives way to any of the author's. */
type Standard = { standard: true };

/** `Table, { profiles: true }` → the table with `--profile`. An `rc` that is silent changes nothing. */
export type WithProfile<Table, Rc> = [Rc] extends [false | { readonly profiles: false }]
  ? { [Spec in keyof Table as Table[Spec] extends Standard ? never : Spec]: Table[Spec] }
  : true extends ProfilesIn<Rc>
    ? Extended<{ 'profile=s': { standard: true } }, Table>
    : Table;

/** `{ profiles: true }` → `true`; `{ project: true }` → `never` */
type ProfilesIn<Rc> = Rc extends { readonly profiles: infer Profiles } ? Profiles : never;
