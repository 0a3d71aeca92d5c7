// Finds the faults in an author's options and arguments.

import type { AnyDetails } from '../model/declaration.js';
import type { FirstOf, Pruned } from './faults.js';
import type { ArgumentKey, OptionKey } from './grammar.js';
import type { ArgumentValue, Literal, OptionValue, OptionValues } from './infer.js';
import type { Restatable } from './inheritance.js';
import type { Scope } from './scope.js';
import type { ArgumentFault, OptionFault } from './spec-faults.js';

/** `['ok', 'l']` → `['ok', "bad spec 'l': …"]`; good specs stay as they are. */
export type CheckedSpecs<Specs extends readonly unknown[]> = [OptionFault<Specs[number]>] extends [
  never,
]
  ? Specs
  : { [Index in keyof Specs]: FirstOf<OptionFault<Specs[Index]>, Specs[Index]> };

/** `{ 'top=i': { default: 'x' } }` → `{ 'top=i': { default: 'the default must be …' } }` */
export type OptionFaults<Declared, Here extends Scope> = Declared extends string
  ? OptionFault<Declared>
  : Declared extends readonly unknown[]
    ? ListFaults<Declared, { [Index in keyof Declared]: SpecFault<Declared[Index], '', Here> }>
    : string extends keyof Declared
      ? never
      : Pruned<{
          [Spec in keyof Declared]-?: FirstOf<
            SpecFault<Spec, Declared[Spec], Here>,
            DetailFaults<
              Spec,
              Declared[Spec],
              Here,
              Spec extends Here['above']['owned'] ? Restatable : DetailName
            >
          >;
        }>;

/** `['ok', 'l'], [never, 'why']` → `['ok', 'why']`, since a list cannot be pruned. */
type ListFaults<Specs, Faults extends readonly unknown[]> = [Faults[number]] extends [never]
  ? never
  : { [Index in keyof Specs]: FirstOf<Faults[Index & keyof Faults], Specs[Index]> };

/** A spec that is no good in itself, or in a command takes a key that the result has already. */
type SpecFault<Spec, Details, Here extends Scope> = FirstOf<
  OptionFault<Spec, Details>,
  Here['path'] extends ''
    ? never
    : Spec extends Here['above']['owned']
      ? never
      : Clash<
          Spec,
          OptionKey<Spec, 'snake'>,
          Reserved | OptionKey<Literal<Here['above']['owned']>, 'snake'>
        >
>;

/** `{ '<command...>': '' }` → `{ '<command...>': "bad spec '<command...>': the result already has …" }` */
export type ArgumentFaults<Declared, Here extends Scope> = string extends keyof Declared
  ? never
  : Pruned<{
      [Spec in keyof Declared]-?: FirstOf<
        FirstOf<
          ArgumentFault<Spec>,
          Clash<
            Spec,
            ArgumentKey<Spec, Here['keys']>,
            KeysIn<Here> | (Here['path'] extends '' ? never : Reserved)
          >
        >,
        DetailFaults<Spec, Declared[Spec], Here, DetailName>
      >;
    }>;

/** What the result of a tool with commands holds besides its options and arguments. */
export type Reserved = 'command' | 'handled';

/** The keys that a scope's options are known to have. */
export type KeysIn<Here extends Scope> = Literal<keyof OptionValues<Here['table'], Here['keys']>>;

/** `'<command...>', 'command', 'command' | 'handled'` → a fault. */
type Clash<Spec, Key, Taken> = Key extends Taken & string
  ? `bad spec '${Spec & string}': the result already has the key ${Key}`
  : never;

/** The last three are for the library's own tables, and for what `std-cli port` writes. */
type DetailName = keyof AnyDetails | 'request' | 'verbosity' | 'letterOnly';

/** `{ defualt: 1 }` → `{ defualt: "unknown detail 'defualt'" }` */
type DetailFaults<Spec, Details, Here extends Scope, Allowed> = Details extends object
  ? [Exclude<keyof Details, Exclude<Allowed, 'default'>>] extends [never]
    ? never
    : Pruned<{
        [Name in keyof Details]-?: Name extends 'default'
          ? DefaultFault<
              Details[Name],
              Spec extends keyof Here['table']
                ? OptionValue<Spec, Here['table'][Spec]>
                : ArgumentValue<Spec, Details>
            >
          : Name extends Allowed
            ? never
            : Name extends DetailName
              ? `the option is inherited, so only its default, required and help can change, not ${Name}`
              : `unknown detail '${Name & string}'`;
      }>
  : never;

/** `'ten', number` → a fault. */
type DefaultFault<Default, Value> = Default extends Readonly<Value> | undefined
  ? never
  : 'the default must be a value that this option can have';
