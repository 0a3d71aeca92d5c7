// The two ways in which parsing ends without values.

// A process can hold several copies of these classes: those of two releases, or a
// bundle's and Node's. A shared symbol makes `instanceof` hold across all of them.
const KIND = Symbol.for('std-cli.kind');

/** An author's subclass has no mark of its own, and so is told in the usual way. */
function isInstance(value: unknown, type: { readonly prototype: Error }): boolean {
  if (!Object.hasOwn(type.prototype, KIND)) {
    return Function.prototype[Symbol.hasInstance].call(type, value);
  }
  return Reflect.get(Object(value) as object, KIND) === Reflect.get(type.prototype, KIND);
}

/**
 * A mistake by the person who runs the tool: on the command line, in a variable or in a file.
 *
 * @example
 * if (error instanceof UsageError) console.error(error.message);
 */
export class UsageError extends Error {
  /** The status that `stdGetOptions` exits with. */
  readonly exitCode: number = 2;

  static {
    Object.assign(this.prototype, { name: 'UsageError', [KIND]: 'UsageError' });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }
}

/**
 * The user asked for something other than a run, such as `--help` or `--version`.
 *
 * @example
 * if (error instanceof CliExit) process.stdout.write(error.output);
 */
export class CliExit extends Error {
  /** The status that `stdGetOptions` exits with. */
  readonly exitCode: number;
  /** What `stdGetOptions` prints to stdout. */
  readonly output: string;

  constructor(exitCode: number, output: string) {
    super(output);
    this.exitCode = exitCode;
    this.output = output;
  }

  static {
    Object.assign(this.prototype, { name: 'CliExit', [KIND]: 'CliExit' });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }
}

/** A Tab whose candidates are still on their way. `output` offers none. */
export class PendingAnswer extends CliExit {
  /** What to print instead. It never fails. */
  readonly answer: Promise<string>;

  constructor(answer: Promise<string>) {
    super(0, '\n');
    this.answer = answer;
  }
}

/** What `work` gives, or nothing if it finds a user's mistake. */
export function unlessMistake<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

const BLAMED = Symbol.for('std-cli.blamed');

/** Makes the stack of an author's mistake start at the line that called the public function. */
export function blamingCaller<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  return function called(...args) {
    try {
      return work(...args);
    } catch (error) {
      const isAuthors = error instanceof TypeError && /^std-cli: /.test(error.message);
      if (isAuthors && !(BLAMED in error)) {
        Object.defineProperty(error, BLAMED, {});
        Error.captureStackTrace(error, called);
      }
      throw error;
    }
  };
}
