// Finds the faults in an author's options and arguments.

import type { DetailFaults, DetailName } from './details.js';
import type { FirstOf, IsNever, CompileError, Pruned, Mismatch } from './faults.js';
import type { ArgumentKey, OptionKey } from '../inference/grammar.js';
import type { Literal } from '../inference/result.js';
import type { Scope } from '../inference/scope.js';
import type { TakenNameFault } from './names.js';
import type { WidenedTableFault } from './settings.js';
import type { ArgumentFault, OptionFault } from './specs.js';
import type { ArgumentTable, OptionTable } from '../signatures/tables.js';

/** `['ok', 'l']` → `['ok', "bad spec 'l': …"]`; good specs stay as they are. */
export type CheckedSpecs<Specs extends readonly unknown[]> = [OptionFault<Specs[number]>] extends [
  never,
]
  ? Specs
  : { [Index in keyof Specs]: FirstOf<OptionFault<Specs[Index]>, Specs[Index]> };

/** `{ 'top=i': { default: 'x' } }` → `{ 'top=i': { default: 'the default must be …' } }` */
export type OptionFaults<Declared, Here extends Scope> = Declared extends readonly unknown[]
  ? ListFaults<
      Declared,
      {
        [Index in keyof Declared]: Declared[Index] extends string
          ? SpecFault<Declared[Index], '', Here>
          : string;
      }
    >
  : Declared extends object
    ? string extends keyof Declared
      ? Mismatch<Declared, OptionTable<never>>
      : TableFaults<
          Declared,
          {
            [Spec in keyof Declared]-?: FirstOf<
              SpecFault<Spec, Declared[Spec], Here>,
              FirstOf<
                MisplacedSetting<Spec, Declared[Spec]>,
                DetailFaults<Spec, Declared[Spec], Here>
              >
            >;
          }
        >
    : OptionFault<Declared>;

/** The compiler cannot point inside a variable, so a missing `as const` is the whole table's fault. */
type TableFaults<Table, Faults> = [Pruned<Faults>] extends [never]
  ? never
  : FirstOf<WidenedTableFault<Table>, Pruned<Faults>>;

/** `'commands', { go: {} }` → a fault: settings stand in the place of the options. */
type MisplacedSetting<Spec, Details> = [Spec, Details] extends ['commands' | 'args', object]
  ? [keyof Details & DetailName, IsNever<keyof Details>] extends [never, false]
    ? CompileError<`${Spec & string} is a setting: it goes in the second argument, after the options or []`>
    : never
  : never;

/** `['ok', 'l'], [never, 'why']` → `['ok', 'why']`, since a list cannot be pruned. */
type ListFaults<Specs, Faults extends readonly unknown[]> = [Faults[number]] extends [never]
  ? never
  : { [Index in keyof Specs]: FirstOf<Faults[Index & keyof Faults], Specs[Index]> };

/** A spec that is no good in itself, or in a command takes a key or a name that is in use. */
type SpecFault<Spec, Details, Here extends Scope> = FirstOf<
  OptionFault<Spec, Details>,
  Here['path'] extends ''
    ? never
    : Spec extends Here['above']['owned']
      ? never
      : FirstOf<
          KeyClash<
            Spec,
            OptionKey<Spec, 'snake'>,
            Reserved | OptionKey<Literal<Here['above']['owned']>, 'snake'>
          >,
          TakenNameFault<Spec, Details, Here>
        >
>;

/** `{ '<command...>': '' }` → `{ '<command...>': "bad spec '<command...>': the result already has …" }` */
export type ArgumentFaults<Declared, Here extends Scope> = string extends keyof Declared
  ? Mismatch<Declared, ArgumentTable<never>>
  : TableFaults<
      Declared,
      {
        [Spec in keyof Declared]-?: FirstOf<
          FirstOf<
            ArgumentFault<Spec>,
            KeyClash<
              Spec,
              ArgumentKey<Spec, Here['keys']>,
              KeysIn<Here> | (Here['path'] extends '' ? never : Reserved)
            >
          >,
          DetailFaults<Spec, Declared[Spec], Here>
        >;
      }
    >;

/** What the result of a tool with commands holds besides its options and arguments. */
export type Reserved = 'command' | 'handled';

/** The keys that a scope's options are known to have. */
export type KeysIn<
  Here extends Scope,
  Spec = keyof Here['table'],
> = Spec extends keyof Here['table']
  ? Here['table'][Spec] extends { readonly request: string }
    ? never
    : OptionKey<Literal<Spec>, Here['keys']>
  : never;

/** `'<command...>', 'command', 'command' | 'handled'` → a fault. */
type KeyClash<Spec, Key, Taken> = Key extends Taken & string
  ? `bad spec '${Spec & string}': the result already has the key ${Key}`
  : never;
