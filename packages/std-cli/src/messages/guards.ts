// Tells errors and promises from other values, whichever realm or library made them.

/** Under Jest, the library has another `Error` than Node's own modules, so `instanceof` is not enough. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/** The failure of a system call, as opposed to a bug or a refusal by Node's permission model. */
export function isSystemError(value: unknown): boolean {
  return isError(value) && 'errno' in value;
}

/** An ordinary function that returns a promise shows that only when it is called. */
export function isAsyncFunction(value: object | undefined): boolean {
  return value?.constructor.name === 'AsyncFunction';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}
