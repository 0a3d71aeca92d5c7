// Works out the values that a `complete` function gets: any may be missing, and none is checked yet.

import type { ArgumentKey, OptionKey } from './grammar.js';
import type { Empty, ParsedValue } from './result.js';
import type { Scope, UnknownOptions } from './scope.js';

/** `{ 'top=i': ''; '<file>': '' }` → `{ top?: number; file?: string }`, and the same for all of `Here`. */
export type PartialValues<Here extends Scope, More = Empty> = [Here, More, Here['keys']] extends [
  infer Known extends Scope,
  infer MoreFields,
  infer KeyStyle,
]
  ? PartialValuesOf<Known['table'] & Known['args'] & MoreFields, KeyStyle>
  : never;

type PartialValuesOf<Fields, KeyStyle> = {
  [
    Spec in Exclude<keyof Fields | ReservedSpecs, keyof UnknownOptions> & string as KeyOf<
      Spec,
      KeyStyle
    >
  ]?: string extends Spec
    ? unknown
    : ParsedValue<Spec, Spec extends keyof Fields ? Fields[Spec] : Empty>;
} & {};

/** `_` and `command`, written as specs. */
type ReservedSpecs = '_=s@' | 'command=s';

/** `'<out-file>'` and `'o|out-file=s'` → `'out_file'` */
type KeyOf<Spec, KeyStyle> = Spec extends `${'<' | '['}${string}`
  ? ArgumentKey<Spec, KeyStyle>
  : OptionKey<Spec, Spec extends ReservedSpecs ? 'snake' : KeyStyle>;
