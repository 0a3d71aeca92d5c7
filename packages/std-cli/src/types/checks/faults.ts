// Turns faults into compile errors. A fault is a type in the place of the value that is wrong: most
// often the reason as a string, which the compiler points at and quotes. `never` is no fault.

import type { CharactersOf } from '../inference/grammar.js';

/**
 * The type of a parameter that is inferred as `Written`: `Shape`, or else its faults alone. Unlike a
 * conditional type, this leaves `Shape` generic while the compiler types the functions in it.
 */
export type Checked<Written, Shape, Faults> =
  InferOnly<Written> | (Shape & If<IsNever<Faults>>) | NoInfer<Faults>;

/**
 * No faults, where they depend on a type parameter of the author's own: the compiler would leave them
 * undecided, and reject every argument. Inference sees both branches of an undecided `Probe`, so only
 * then does it find both keys. `Inferred` makes this wait until the call's types are inferred.
 */
export type Decided<Faults, Inferred> = (
  [Inferred] extends [unknown] ? { probe: Probe<Faults> } : never
) extends { probe: Record<infer Keys, true> | object }
  ? 'undecided' extends Keys
    ? never
    : Faults
  : never;

type Probe<Type> = [Type] extends [unknown] ? { decided: true } : { undecided: true };

/** Lets the compiler infer `Written` from an argument, and then accepts nothing. */
export type InferOnly<Written, Shape = Written> = Shape &
  If<[Written] extends [unknown] ? false : true>;

/** `Shape & If<true>` → `Shape`; `Shape & If<false>` → `never` */
export type If<Condition> = NoInfer<true extends Condition ? unknown : never>;

export type IsNever<Type> = [Type] extends [never] ? true : false;

/** `never, 'b'` → `'b'`; `'a', 'b'` → `'a'` */
export type FirstOf<Fault, Otherwise> = [Fault] extends [never] ? Otherwise : Fault;

/** `'x', number` → `number`, for the compiler to explain; `1, number` → `never` */
export type Mismatch<Written, ExpectedDetail> = [Written] extends [ExpectedDetail | undefined]
  ? never
  : ExpectedDetail;

/** `{ a: never; b: 'why' }` → `{ b: 'why' }`; `{ a: never }` → `never` */
export type Pruned<Faults> = [Faults[keyof Faults]] extends [never]
  ? never
  : { [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]: Faults[Key] };

/** `'no key', 'mxa', 'min' | 'max'` → `"no key 'mxa' (did you mean max?)"` */
export type UnknownName<
  Opening extends string,
  Name extends string,
  Names,
> = `${Opening} '${Name}'${FirstOf<` (did you mean ${AnyMember<FirstOf<Synonym<Name, Names>, SimilarName<Name, Names>>> & string}?)`, ''>}`;

/** `'description', 'summary' | 'manual'` → `'summary'` */
type Synonym<Name, Names> = Name extends keyof Synonyms ? Synonyms[Name] & Names : never;

/** What other libraries call the things that have another name here. */
interface Synonyms {
  description: 'summary' | 'help';
  describe: 'summary' | 'help';
  action: 'run';
  handler: 'run';
  subcommands: 'commands';
  arguments: 'args';
  positionals: 'args';
}

/** A typo seldom changes the first letter, or adds a letter that the real name lacks. */
type SimilarName<Name extends string, Names> = Names extends `${infer First}${string}`
  ? [Name, CharactersOf<Name>] extends [`${First}${string}`, CharactersOf<Names>]
    ? Names
    : never
  : never;

/** For a value whose type is so long that it would bury the reason: the error opens with this key. */
export type CompileError<Why extends string> = { [Key in Why]: never };

/** `{ a: 'why'; b: CompileError<'how'> }` → `'why' | 'how'`, where `Written` is what has those faults. */
export type ReasonsIn<Faults, Written> = Faults extends string
  ? Faults
  : [Faults, Written] extends [readonly (infer Item)[], readonly (infer Spec)[]]
    ? Exclude<Item, Spec>
    : {
        [Key in keyof Faults]: Key extends keyof Written
          ? ReasonsIn<Faults[Key], Written[Key]>
          : Key;
      }[keyof Faults];

/** `'a' | 'b'` → `'b'`, or `'a'`: which one is the compiler's choice. */
export type AnyMember<Union> = (
  Union extends unknown ? (each: () => Union) => void : never
) extends (all: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/**
 * Has the compiler work out what a table's functions return while it still infers `Inferred`. Later,
 * it would look for the context of `() => ['web']` in the very faults that depend on that.
 */
export type ResolveReturns<Inferred> = InferOnly<Inferred, Returning<Inferred>>;

type Returning<Inferred> = Record<
  string,
  Record<'validate' | 'complete', (value: never) => Probe<Inferred>>
>;

/** The same for each handler that has a `result` beside it, at any depth of commands. */
export type ResolveResults<Inferred> = InferOnly<Inferred, WithResults<Inferred>>;

type WithResults<Inferred> =
  | { result: unknown; run: (values: never) => Probe<Inferred> }
  | { commands: { [name: string]: WithResults<Inferred> } };
