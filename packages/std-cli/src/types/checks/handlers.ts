// Finds what a handler expects of its values and will not get.

import type { Reserved } from './fields.js';
import type { FirstOf } from './faults.js';
import type { InKeyStyle } from '../inference/grammar.js';
import type { Literal, Part, TableOf } from '../inference/result.js';

/** Its return type must stay unread: it may depend on `Values` of the very command being checked. */
export type HandlerFault<Handler, Given> = Handler extends (
  values: infer Expected,
  outcome: never,
) => void
  ? ExpectationFault<Expected, Given>
  : object extends Handler
    ? never
    : 'this must be a function of the values';

/**
 * The compiler types functions from top to bottom. One that needs the values makes it give up on a
 * later table that holds functions too, whose specs are then missing from `Known`.
 */
export type OrderFault<Settings, Name extends string, Known> = keyof TableOf<
  Part<Settings, Name>
> extends keyof Known
  ? never
  : `write this below ${Name}, so that the compiler reads those first`;

/** `{ dry_run?: boolean }, { dryRun?: boolean }` → a fault, though the one is assignable to the other. */
export type ExpectationFault<Expected, Given, Undeclared = UndeclaredKeys<Expected, Given>> = [
  Undeclared,
] extends [never]
  ? [Given] extends [Expected]
    ? never
    : ValueMismatch<Expected, Given>
  : MissingKeyFault<Undeclared & string, KeysOf<Given>>;

/** `{ a: 1 } | { b: 2; [key: string]: 2 }` → `'a' | 'b'` */
type KeysOf<Values> = Values extends unknown
  ? keyof { [Key in keyof Values as Literal<Key>]: 0 }
  : never;

/** None, where the specs exist only at run time. */
type UndeclaredKeys<Expected, Given> = string extends keyof Given
  ? never
  : Exclude<KeysOf<Expected>, KeysOf<Given> | Reserved>;

/** `'dry_run', 'dryRun' | 'top'` → `"the values have no key dry_run: it is spelled dryRun here"` */
type MissingKeyFault<Key extends string, Keys> = Key extends unknown
  ? [OtherSpelling<Key, Keys>] extends [never]
    ? `the values have no key ${Key}: no such option or argument is declared here`
    : `the values have no key ${Key}: it is spelled ${OtherSpelling<Key, Keys>} here`
  : never;

type OtherSpelling<Key extends string, Keys> = Keys extends string
  ? InKeyStyle<Keys, 'camel'> extends InKeyStyle<Key, 'camel'>
    ? Keys
    : never
  : never;

/** `{ top: number }, { top?: number }` → `'the value of top may be missing here'` */
type ValueMismatch<Expected, Given> = FirstOf<
  {
    [Key in KeysOf<Expected> & keyof Expected & string]: ValueAt<Given, Key> extends Expected[Key]
      ? never
      : NonNullable<ValueAt<Given, Key>> extends Expected[Key]
        ? `the value of ${Key} may be missing here`
        : `the value of ${Key} has another type here${NonNullable<Expected[Key]> extends ValueAt<Given, Key> ? ": is 'as const' missing where it is declared?" : ''}`;
  }[KeysOf<Expected> & keyof Expected & string],
  'the parameter does not fit the values'
>;

type ValueAt<Values, Key> = Values extends unknown
  ? Key extends keyof Values
    ? Values[Key]
    : undefined
  : never;
