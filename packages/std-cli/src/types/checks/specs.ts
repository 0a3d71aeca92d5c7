// Says what is wrong with the text of a spec, in the words that ../../model/grammar.ts uses.

import type {
  TextBefore,
  CharactersOf,
  Longest,
  ModifierOf,
  NamesOf,
} from '../inference/grammar.js';
import type { FirstOf } from './faults.js';

type Digit = CharactersOf<'0123456789'>;
type Punctuation = CharactersOf<` \t\n!"#$%&'()*+,./:;<>?@[\\]^\`{}~`>;

/** `'12', Digit` → `true`, and so does `''`. */
type IsMadeOf<Text extends string, Allowed> = CharactersOf<Text> extends Allowed ? true : false;

/** `'a||b'` → `'a name is empty'`; `never` for good names. */
type NamesFault<Names extends string> = Names extends `${infer Name}|${infer Rest}`
  ? NamesFault<Name> | NamesFault<Rest>
  : Names extends ''
    ? 'a name is empty'
    : Names extends '?'
      ? never
      : Names extends `${string}${Punctuation}${string}`
        ? `'${Names}' is not a name: use letters, digits, - and _`
        : never;

/** `'2'` → `[0, 0]` */
type TupleOfLength<
  Count extends string,
  Marks extends 0[] = [],
> = `${Marks['length']}` extends Count
  ? Marks
  : Marks['length'] extends 99
    ? Marks
    : TupleOfLength<Count, [...Marks, 0]>;

/** `'3', '2'` → a fault. Counts above 99 are left to the check at run time. */
type RangeFault<Min extends string, Max extends string> = Max extends '0'
  ? 'in {min,max}, max is 0 or less than min'
  : Min extends ''
    ? never
    : TupleOfLength<Min> extends [...TupleOfLength<Max>, 0, ...0[]]
      ? 'in {min,max}, max is 0 or less than min'
      : never;

/** `'2,4'` → `never` */
type RepeatFault<Text extends string> = (
  Text extends `${infer Min},${infer Max}` ? [Min, Max] : [Text, Text]
) extends [infer Min extends string, infer Max extends string]
  ? IsMadeOf<`${Min}${Max}`, Digit> extends true
    ? RangeFault<Min, Max>
    : 'a repeat is written {2}, {1,3}, {2,} or {,3}'
  : never;

type WithValue = `${'=' | ':'}${'s' | 'i' | 'n' | 'o' | 'f'}${'' | '@' | '%'}`;

/** `'-5'`, `'0644'`, `'0x1f'` and `'0b11'` → `true` */
type IsInteger<Text extends string> = Text extends '' | '-' | '0x' | '0b'
  ? false
  : Text extends `0x${infer Digits}`
    ? IsMadeOf<Digits, Digit | CharactersOf<'abcdef'>>
    : Text extends `0b${infer Digits}`
      ? IsMadeOf<Digits, '0' | '1'>
      : IsMadeOf<Text extends `-${infer Digits}` ? Digits : Text, Digit>;

/** `':-5@'` → `true` */
type IsFallback<Modifier extends string> = Modifier extends `:${infer Text}`
  ? IsInteger<Lowercase<Text extends `${infer Digits}${'@' | '%'}` ? Digits : Text>>
  : false;

/** `'=x'` → a fault that lists the modifiers. */
type ModifierFault<Modifier extends string> = Modifier extends '' | '!' | '+' | ':+' | WithValue
  ? never
  : Modifier extends `${WithValue}{${string}}`
    ? Modifier extends `${string}{${infer Repeat}}`
      ? RepeatFault<Repeat>
      : never
    : true extends IsFallback<Modifier>
      ? never
      : `'${Modifier}' is not !, +, =T, :T, :NUMBER or :+, where T is s, i, o or f`;

/** `'l|x'` → a fault. */
type LengthFault<Names extends string> =
  Longest<Names> extends `${infer Letter}${infer Rest}`
    ? Rest extends ''
      ? `a short name needs a long one beside it, as in '${Letter}|long-name'`
      : never
    : never;

/** `'l=s'` → `"bad spec 'l=s': a short name needs …"`; `never` for a good spec or an unknown one. */
export type OptionFault<Spec, Details = ''> = Spec extends string
  ? string extends Spec
    ? never
    : `bad spec '${Spec}': ${FirstOf<
        NamesFault<NamesOf<Spec>>,
        FirstOf<
          Details extends { readonly letterOnly: true } ? never : LengthFault<NamesOf<Spec>>,
          ModifierFault<ModifierOf<Spec>>
        >
      >}`
  : never;

/** `'file'` → a fault that shows the four forms. */
export type ArgumentFault<Spec> = Spec extends `<${infer Name}>` | `[${infer Name}]`
  ? `bad spec '${Spec}': ${NamesFault<TextBefore<Name, '...'>>}`
  : string extends Spec
    ? never
    : `bad spec '${Spec & string}': an argument is written '<name>', '[name]', '<name...>' or '[name...]'`;
