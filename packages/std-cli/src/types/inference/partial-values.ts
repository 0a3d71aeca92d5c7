// Works out the values that a `complete` function gets: any may be missing, and none is checked yet.

import type { ArgumentKey, ItemOf, OptionKey, Shaped } from './grammar.js';
import type { ArgumentItem, Nothing } from './result.js';
import type { Scope } from './scope.js';

/** `'top=i', { '<file>': '' }` → `{ top?: number; file?: string }`, and the same for all of `Here`. */
export type PartialValues<Here extends Scope, Specs = never, Args = Nothing> = [
  Here,
  Specs,
  Args,
  Here['keys'],
] extends [infer Known extends Scope, infer More, infer MoreArgs, infer KeyStyle]
  ? {
      [
        Spec in (keyof Known['table'] | More | Others | keyof Known['args'] | keyof MoreArgs) &
          string as KeyOf<Spec, KeyStyle>
      ]?: ValueOf<Spec, Known['args'] & MoreArgs>;
    }
  : never;

/** `_` and `command`, written as specs. */
type Others = '_=s@' | 'command=s';

/** `'<out-file>'` and `'o|out-file=s'` → `'out_file'` */
type KeyOf<Spec, KeyStyle> = Spec extends `${'<' | '['}${string}`
  ? ArgumentKey<Spec, KeyStyle>
  : OptionKey<Spec, Spec extends Others ? 'snake' : KeyStyle>;

/** `'week=i@'` → `number[]` */
type ValueOf<Spec, Args> = string extends Spec
  ? unknown
  : Shaped<Spec, Spec extends keyof Args ? ArgumentItem<Args[Spec]> : ItemOf<Spec>>;
