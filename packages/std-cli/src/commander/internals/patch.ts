// Changes an object of commander's for the length of one call.

export function patched<Target extends object, Result>(
  target: Target,
  changes: Partial<Target>,
  work: () => Result,
): Result {
  const before = Object.keys(changes).map((key) => [key, Reflect.get(target, key)] as const);
  Object.assign(target, changes);
  try {
    return work();
  } finally {
    Object.assign(target, Object.fromEntries(before));
  }
}
