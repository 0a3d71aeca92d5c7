// Reads one spec in the compiler. ../../model/grammar.ts does the same when the tool runs.

export type TextBefore<
  Text extends string,
  Mark extends string,
> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** `'-l|league=s'` → `'-l|league'` */
type WrittenNames<Spec extends string> = Spec extends `${infer Names}=${string}`
  ? Names
  : Spec extends `${infer Names}:${string}`
    ? Names
    : TextBefore<TextBefore<Spec, '!'>, '+'>;

/** `'-l|--league'` → `'l|league'` */
type Undashed<Names extends string> = Names extends `-${infer Rest}`
  ? Undashed<Rest>
  : Names extends `${infer Head}|-${infer Rest}`
    ? Undashed<`${Head}|${Rest}`>
    : Names;

/** `'-l|league=s'` → `'l|league'` */
export type NamesOf<Spec extends string> = Undashed<WrittenNames<Spec>>;

/** `'l|league=s'` → `'l' | 'league'` */
export type NameOf<Spec> = Spec extends string ? Split<NamesOf<Spec>> : never;

type Split<Names> = Names extends `${infer Name}|${infer Rest}` ? Name | Split<Rest> : Names;

/** `'l|league=s'` → `'=s'` */
export type ModifierOf<Spec extends string> = Spec extends `${WrittenNames<Spec>}${infer Modifier}`
  ? Modifier
  : never;

/** `'abc', 'de'` → `true` */
type IsLonger<A extends string, B extends string> = A extends `${string}${infer RestOfA}`
  ? B extends `${string}${infer RestOfB}`
    ? IsLonger<RestOfA, RestOfB>
    : true
  : false;

/** `'l|league-id|league-name'` → `'league-name'`; the first, on a tie. */
export type Longest<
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

/** `'dry-run', 'camel'` → `'dryRun'` */
export type InKeyStyle<Name extends string, KeyStyle> = KeyStyle extends 'camel'
  ? Camel<Snake<Name>>
  : Snake<Name>;

/** `'l|league-name=s'` → `'league_name'` */
export type OptionKey<Spec, KeyStyle> = Spec extends string
  ? InKeyStyle<Longest<NamesOf<Spec>>, KeyStyle>
  : never;

/** `'[out-files...]'` → `'out-files'` */
export type ArgumentName<Spec> = Spec extends `<${infer Name}>` | `[${infer Name}]`
  ? TextBefore<Name, '...'>
  : never;

/** `'[out-files...]'` → `'out_files'` */
export type ArgumentKey<Spec, KeyStyle> = InKeyStyle<ArgumentName<Spec>, KeyStyle>;

/** `'week=i@'` → `number` */
export type ItemOf<Spec> = Spec extends `${string}${'=' | ':'}s${string}`
  ? string
  : Spec extends `${string}${'=' | ':' | '+'}${string}`
    ? number
    : boolean;

/** The `type` of an option or an argument that is written as text and gives a number. */
export type Unit = 'duration' | 'size';

/** `'week=i@', number` → `number[]`; `'[files...]', string` → `string[]` */
export type WithShape<Spec, Item> = Spec extends `${string}%${string}`
  ? Record<string, Item>
  : Spec extends `${string}${'@' | '{' | '...'}${string}`
    ? Item[]
    : Item;

/** `'ab'` → `'a' | 'b'` */
export type CharactersOf<
  Text extends string,
  Found = never,
> = Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;
