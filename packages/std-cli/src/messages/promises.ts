// Tells a promise by its shape, since it may come from another realm, as under Jest, or a library.

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}
