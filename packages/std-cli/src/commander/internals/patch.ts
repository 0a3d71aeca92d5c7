// Changes an object of commander's for the length of one call.

/** `changes` may hold getters. What the object only inherited is inherited again afterwards. */
export function patched<Target extends object, Result>(
  target: Target,
  changes: Partial<Target>,
  work: () => Result,
): Result {
  const before = Object.keys(changes).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  );
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(changes));
  try {
    return work();
  } finally {
    for (const [key, property] of before) {
      if (property) Object.defineProperty(target, key, property);
      else Reflect.deleteProperty(target, key);
    }
  }
}

export type Patch<Target> = readonly [target: Target, changes: Partial<Target>];

export function allPatched<Target extends object, Result>(
  [first, ...others]: readonly Patch<Target>[],
  work: () => Result,
): Result {
  return first ? patched(first[0], first[1], () => allPatched(others, work)) : work();
}
