// Finds a name that refers to no option, and a name that an inherited option has already.

import type { ArgumentKey, ArgumentName, NameOf, OptionKey } from '../inference/grammar.js';
import type { Literal } from '../inference/result.js';
import type { Scope, UnknownOptions } from '../inference/scope.js';
import type { AnyMember, UnknownName } from './faults.js';

/** The names in ../../model/standard.ts that no scope's table has. */
type StandardName =
  | 'h'
  | 'help'
  | 'H'
  | 'man'
  | 'version'
  | 'usage'
  | 'rc'
  | 'no-rc'
  | 'no-color'
  | 'show-config'
  | 'save-defaults'
  | 'generate'
  | 'profile';

/** `'conflicts', 'shaa'` → `"conflicts: there is no option 'shaa' (did you mean sha?)"` */
export type ReferenceFault<
  What extends string,
  Written,
  Here extends Scope,
> = Written extends string
  ? string extends Written
    ? never
    : true extends HasUnknownFields<Here>
      ? never
      : Undashed<Written> extends FieldNames<Here> | StandardName
        ? never
        : UnknownName<`${What}: there is no option`, Undashed<Written>, FieldNames<Here>>
  : Written extends readonly (infer Item)[]
    ? unknown extends Item
      ? never
      : ReferenceFault<What, Item, Here>
    : never;

type Undashed<Name extends string> = Name extends `-${infer Rest}` ? Undashed<Rest> : Name;

/** Also true of specs that exist only at run time, whose type is `string`. */
type HasUnknownFields<Here extends Scope> = keyof UnknownOptions extends
  SpecsIn<Here['table']> | SpecsIn<Here['args']>
  ? true
  : false;

type SpecsIn<Table> = Table extends unknown ? keyof Table : never;

/** All that `fieldsNamed` in ../../model/model.ts takes. */
type FieldNames<Here extends Scope> =
  | NameOf<SpecsIn<Here['table']>>
  | OptionKey<SpecsIn<Here['table']>, Here['keys']>
  | SecretFileNames<Here['table'], Here['keys']>
  | ArgumentName<SpecsIn<Here['args']>>
  | ArgumentKey<SpecsIn<Here['args']>, Here['keys']>;

/** `{ 'token=s': { secret: true } }` → `'token-file' | 'token_file'` */
type SecretFileNames<Table, KeyStyle, File = `${NameOf<SecretSpecs<Table>>}-file`> =
  File | OptionKey<File, KeyStyle>;

type SecretSpecs<Table> = Table extends unknown
  ? { [Spec in keyof Table]: 'secret' extends keyof Table[Spec] ? Spec : never }[keyof Table]
  : never;

/** A command's `'e|exact'` below `'e|env=s'` → `"bad spec 'e|exact': -e belongs to the inherited 'e|env=s'"` */
export type TakenNameFault<
  Spec,
  Details,
  Here extends Scope,
> = Spec extends keyof Here['above']['table']
  ? never
  : Details extends { readonly request: string }
    ? never
    : AnyMember<NameClash<Spec, NameOf<Spec>, TakenNames<Here['above'], Here['overrides']>>>;

type NameClash<Spec, Name, Taken> = Name extends keyof Taken & string
  ? `bad spec '${Spec & string}': ${Flag<Name>} belongs to the inherited '${Taken[Name] & string}'`
  : never;

/** `{ e: 'e|env=s'; env: 'e|env=s' }`, for all that a command below `Above` must leave alone. */
type TakenNames<Above extends Scope, Overrides> = {
  [Spec in Literal<ProtectedSpecs<Above, Overrides>> as NameOf<Spec>]: Spec;
};

/** A suite's options can be replaced after a `configure()` call, unless that is known not to count. */
type ProtectedSpecs<
  Above extends Scope,
  Overrides,
  Spec = keyof Above['table'],
> = Spec extends keyof Above['table']
  ? Above['table'][Spec] extends { readonly request: string } | { standard: true }
    ? never
    : [Overrides, keyof UnknownOptions & keyof Above['table']] extends [false, never]
      ? Spec
      : Spec & Above['owned']
  : never;

type Flag<Name extends string> = Name extends `${string}${infer Rest}`
  ? Rest extends ''
    ? `-${Name}`
    : `--${Name}`
  : never;
