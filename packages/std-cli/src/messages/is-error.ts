// Tells an error from other values, whichever realm made it.

/** Under Jest, the library has another `Error` than Node's own modules, so `instanceof` is not enough. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
