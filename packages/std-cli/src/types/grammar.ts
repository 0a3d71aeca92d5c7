// Reads one spec in the compiler. ../model/grammar.ts does the same when the tool runs.

type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}`
  ? Head
  : Text;

/** `'l|league=s'` → `'l|league'` */
type NamesOf<Spec extends string> = Spec extends `${infer Names}=${string}`
  ? Names
  : Spec extends `${infer Names}:${string}`
    ? Names
    : Before<Before<Spec, '!'>, '+'>;

/** `'l|league=s'` → `'=s'` */
type ModifierOf<Spec extends string> = Spec extends `${NamesOf<Spec>}${infer Modifier}`
  ? Modifier
  : never;

/** `'abc', 'de'` → `true` */
type IsLonger<A extends string, B extends string> = A extends `${string}${infer RestOfA}`
  ? B extends `${string}${infer RestOfB}`
    ? IsLonger<RestOfA, RestOfB>
    : true
  : false;

/** `'l|league-id|league-name'` → `'league-name'`; the first, on a tie. */
type Longest<
  Names extends string,
  Best extends string = '',
> = Names extends `${infer Name}|${infer Rest}`
  ? Longest<Rest, IsLonger<Name, Best> extends true ? Name : Best>
  : IsLonger<Names, Best> extends true
    ? Names
    : Best;

/** `'dry-run'` → `'dry_run'` */
type Snake<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}_${Snake<Tail>}`
  : Name;

/** `'dry_run'` → `'dryRun'` */
type Camel<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;

type Spelled<Name extends string, KeyStyle> = KeyStyle extends 'camel'
  ? Camel<Snake<Name>>
  : Snake<Name>;

/** `'l|league-name=s'` → `'league_name'` */
export type OptionKey<Spec, KeyStyle> = Spec extends string
  ? Spelled<Longest<NamesOf<Spec>>, KeyStyle>
  : never;

/** `'[out-files...]'` → `'out_files'` */
export type ArgumentKey<Spec, KeyStyle> = Spec extends `<${infer Name}>` | `[${infer Name}]`
  ? Spelled<Before<Name, '...'>, KeyStyle>
  : never;

/** `'week=i@'` → `number` */
export type ItemOf<Spec> = Spec extends `${string}${'=' | ':'}s${string}`
  ? string
  : Spec extends `${string}${'=' | ':' | '+'}${string}`
    ? number
    : boolean;

/** `'week=i@', number` → `number[]`; `'[files...]', string` → `string[]` */
export type Shaped<Spec, Item> = Spec extends `${string}%${string}`
  ? Record<string, Item>
  : Spec extends `${string}${'@' | '{' | '...'}${string}`
    ? Item[]
    : Item;

/** `'ab'` → `'a' | 'b'` */
export type CharactersOf<
  Text extends string,
  Found = never,
> = Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;

type Digit = CharactersOf<'0123456789'>;
type Punctuation = CharactersOf<` \t\n!"#$%&'()*+,./:;<>?@[\\]^\`{}~`>;

/** `'12'` → `true`, and so does `''`. */
type IsDigits<Text extends string> = CharactersOf<Text> extends Digit ? true : false;

/** `'a|-b'` → `'write names without their leading dashes'`; `never` for good names. */
type NamesFault<Names extends string> = Names extends `${infer Name}|${infer Rest}`
  ? NamesFault<Name> | NamesFault<Rest>
  : Names extends ''
    ? 'a name is empty'
    : Names extends `-${string}`
      ? 'write names without their leading dashes'
      : Names extends '?'
        ? never
        : Names extends `${string}${Punctuation}${string}`
          ? `'${Names}' is not a name: use letters, digits, - and _`
          : never;

/** `'2'` → `[0, 0]` */
type Tally<Count extends string, Marks extends 0[] = []> = `${Marks['length']}` extends Count
  ? Marks
  : Marks['length'] extends 99
    ? Marks
    : Tally<Count, [...Marks, 0]>;

/** `'3', '2'` → a fault. Counts above 99 are left to the check at run time. */
type RangeFault<Min extends string, Max extends string> = Max extends '0'
  ? 'in {min,max}, max is 0 or less than min'
  : Min extends ''
    ? never
    : Tally<Min> extends [...Tally<Max>, 0, ...0[]]
      ? 'in {min,max}, max is 0 or less than min'
      : never;

/** `'2,4'` → `never` */
type RepeatFault<Text extends string> = (
  Text extends `${infer Min},${infer Max}` ? [Min, Max] : [Text, Text]
) extends [infer Min extends string, infer Max extends string]
  ? IsDigits<`${Min}${Max}`> extends true
    ? RangeFault<Min, Max>
    : 'a repeat is written {2}, {1,3}, {2,} or {,3}'
  : never;

type WithValue = `${'=' | ':'}${'s' | 'i' | 'o' | 'f'}${'' | '@' | '%'}`;

/** `':-5@'` → `true` */
type IsFallback<Modifier extends string> = Modifier extends `:${infer Text}`
  ? (Text extends `${infer Digits}${'@' | '%'}` ? Digits : Text) extends `${bigint}`
    ? true
    : false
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

type FirstOf<Fault, Otherwise> = [Fault] extends [never] ? Otherwise : Fault;

/** `'l=s'` → `"bad spec 'l=s': a short name needs …"`; `never` for a good spec or an unknown one. */
export type OptionFault<Spec> = Spec extends string
  ? string extends Spec
    ? never
    : `bad spec '${Spec}': ${FirstOf<
        NamesFault<NamesOf<Spec>>,
        FirstOf<LengthFault<NamesOf<Spec>>, ModifierFault<ModifierOf<Spec>>>
      >}`
  : never;

/** `'file'` → a fault that shows the four forms. */
export type ArgumentFault<Spec> = Spec extends `<${infer Name}>` | `[${infer Name}]`
  ? `bad spec '${Spec}': ${NamesFault<Before<Name, '...'>>}`
  : string extends Spec
    ? never
    : `bad spec '${Spec & string}': an argument is written '<name>', '[name]', '<name...>' or '[name...]'`;
