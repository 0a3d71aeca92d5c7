// Finds the faults that the compiler would find itself, but report at length and without the fix.

import type { Literal, Part } from '../inference/result.js';
import type { AnyMember, UnknownName } from './faults.js';

/** `{ nmae: 'x' }, 'nmae', 'name', 'a tool'` → `{ nmae?: "a tool has no 'nmae' (did you mean name?)" }` */
export type UnknownSettings<Written, Names, Known, Owner extends string> = NoInfer<{
  readonly [Name in Exclude<Literal<Names>, Known>]?: Written extends Record<Name, unknown>
    ? UnknownName<`${Owner} has no`, Name, Known>
    : unknown;
}>;

/** `{ keys: string }` → `"add 'as const' where the value of keys is declared"` */
export type WidenedSettingFault<Settings> = AddAsConst<`the value of ${AnyMember<
  | WidenedKeys<Settings, { keys: string; configure: string[]; rc: true }>
  | WidenedKeys<Part<Settings, 'rc'>, { project: string }>
> &
  string}`>;

/** `{ 'out=s': { type: string } }` → `"add 'as const' where 'out=s' is declared"` */
export type WidenedTableFault<Table> = AnyMember<
  {
    [Spec in keyof Table & string]: [WidenedKeys<Table[Spec], WidenedDetails>] extends [never]
      ? never
      : AddAsConst<`'${Spec}'`>;
  }[keyof Table & string]
>;

interface WidenedDetails {
  type: string;
  merge: string;
  complete: string | true;
  env: true;
}

/**
 * Without `as const`, a variable holds `string` for `'path'`, and `boolean` for `false`.
 * `{ type: string; merge: 'replace' }, WidenedDetails` → `'type'`
 */
type WidenedKeys<
  Written,
  Widened,
  Key = keyof Written & keyof Widened,
> = Key extends keyof Written & keyof Widened
  ? unknown extends Written[Key]
    ? never
    : [Extract<Widened[Key], Extract<Written[Key], string | boolean | readonly string[]>>] extends [
          never,
        ]
      ? never
      : Key
  : never;

type AddAsConst<What extends string> = `add 'as const' where ${What} is declared`;
