type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(value).toBe<Type>()` compiles only if the two types are identical. */
export declare function expectType<Actual>(value: Actual): {
  toBe<Expected>(...differs: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};
