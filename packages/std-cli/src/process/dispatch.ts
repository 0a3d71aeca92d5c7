// Does the work of the command that was named: its confirmation, its hooks, its handler and its result.

import type * as Question from '../evaluate/question.js';
import type { Invocation } from '../model/declaration.js';
import { lineageOf } from '../model/tree.js';
import { runWithHooks, type Hooked } from './hooks.js';
import { confirmation, results } from './load.js';

const question = (): typeof Question => require('../evaluate/question.js') as typeof Question;

interface Calling extends Pick<Hooked, 'ownsProcess' | 'warn'> {
  /** Whether hooks and handlers are to be called. */
  readonly isCalled: boolean;
  readonly work?: ((accepted: Question.Accepted) => unknown) | undefined;
}

/**
 * Gives the values a promise of the handler's end. A failure belongs to the author who takes that
 * promise, and otherwise comes out of the one returned here.
 */
export function dispatch(
  accepted: Question.Accepted,
  { isCalled, work, ...rest }: Calling,
): Promise<void> | undefined {
  const { tool, line, values } = accepted;
  const { run, path, effect, result } = line.command;
  const { ownsProcess } = rest;
  if (effect === 'destructive') confirmation().confirmWork(accepted, { isCalled, ownsProcess });

  const lineage = lineageOf(tool.root, line.command);
  const levels = [...tool.suites, ...lineage].filter(({ before, after }) => before ?? after);
  const runAndPrint = (): unknown => {
    const returned = run?.(values as never);
    return result && ownsProcess ? results().printReturned(returned, true) : returned;
  };
  const handler = work ? (): unknown => work(accepted) : run && runAndPrint;
  // A tool that switches on `command` has no handler, but can wait for `handled`.
  const mayWait = path.length > 0 ? lineage : [];
  const invocation = (): Invocation => invocationOf(accepted);
  const outcome =
    isCalled && (handler ?? levels.length > 0)
      ? runWithHooks({ levels, values, invocation, handler, mayWait, ...rest })
      : undefined;
  if (path.length === 0 && !run) return undefined;

  const ended = Promise.resolve(outcome);
  let taken: Promise<void> | undefined;
  Object.defineProperty(values, 'handled', { get: () => (taken ??= ended.then(() => undefined)) });
  return ended.then(
    () => undefined,
    (error: unknown) => {
      if (!taken) throw error;
    },
  );
}

export function invocationOf(accepted: Question.Accepted): Invocation {
  const { path, effect } = accepted.line.command;
  return {
    tool: accepted.tool.name,
    command: path.join(' '),
    effect,
    // Few hooks read it, and the others should not pay for loading it.
    get commandLine() {
      return question().commandLineOf(accepted);
    },
  };
}
