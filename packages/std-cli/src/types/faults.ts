// Turns faults into compile errors. A fault is its reason, as a string type in the place of the
// value that is wrong, so that the compiler points there and quotes it. `never` is no fault.

/** `never, 'b'` → `'b'`; `'a', 'b'` → `'a'` */
export type FirstOf<Fault, Otherwise> = [Fault] extends [never] ? Otherwise : Fault;

/** `{ a: never; b: 'why' }` → `{ b: 'why' }`; `{ a: never }` → `never` */
export type Pruned<Faults> = [Faults[keyof Faults]] extends [never]
  ? never
  : { [Key in keyof Faults as [Faults[Key]] extends [never] ? never : Key]: Faults[Key] };

/** `{ a: { b: 'why' } }` → `'why'` */
export type ReasonsIn<Faults> = Faults extends string
  ? Faults
  : Faults extends Lacking<infer Why> & { readonly [Why in keyof Faults]: never }
    ? Why
    : { [Key in keyof Faults]: ReasonsIn<Faults[Key]> }[keyof Faults];

/** For a value whose type is long, which would bury the reason: the error opens with this key. */
export type Lacking<Why extends string> = { [Key in Why]: never };

/** `Shape & If<true>` is `Shape`, and `Shape & If<false>` is `never`. */
export type If<Condition> = NoInfer<[Condition] extends [true] ? unknown : never>;

/** Lets the compiler infer `Written` from an argument, and then accepts nothing. */
export type Inferring<Written, Shape = Written> = Shape &
  NoInfer<[Written] extends [unknown] ? never : unknown>;

/**
 * The type of a parameter that is inferred as `Written`: `Shape`, or else its faults alone. Unlike a
 * conditional type, this leaves `Shape` generic while the compiler types the functions in it.
 */
export type Checked<Written, Shape, Faults> =
  | Inferring<Written>
  | (Shape & NoInfer<[Faults] extends [never] ? unknown : never>)
  | NoInfer<Faults>;
