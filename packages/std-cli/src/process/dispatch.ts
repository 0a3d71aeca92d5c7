// Does the work of the command that was named: its confirmation, its hooks, its handler and its result.

import type * as Question from '../evaluate/question.js';
import type { Invocation } from '../model/declaration.js';
import { lineageOf } from '../model/tree.js';
import { runWithHooks, type Hooked } from './hooks.js';
import { confirmation, results } from './load.js';

const question = (): typeof Question => require('../evaluate/question.js') as typeof Question;

/**
 * Gives the values a promise of the handler's end. A failure belongs to the author who takes that
 * promise, and otherwise comes out of the one returned here.
 */
export function dispatch(
  accepted: Question.Accepted,
  { isCalled, ...rest }: Pick<Hooked, 'ownsProcess' | 'warn'> & { readonly isCalled: boolean },
): Promise<void> | undefined {
  const { tool, line, values } = accepted;
  const { run, path, effect, result } = line.command;
  const { ownsProcess } = rest;
  if (effect === 'destructive') confirmation().confirmWork(accepted, { isCalled, ownsProcess });

  const lineage = lineageOf(tool.root, line.command);
  const levels = [...tool.suites, ...lineage].filter(({ before, after }) => before ?? after);
  const handler =
    run &&
    ((): unknown => {
      const returned = run(values as never);
      return result && ownsProcess ? results().printReturned(returned, true) : returned;
    });
  // A tool that switches on `command` has no handler, but can wait for `handled`.
  const mayWait = path.length > 0 ? lineage : [];
  const invocation = (): Invocation => invocationOf(accepted);
  const work =
    isCalled && (handler ?? levels.length > 0)
      ? runWithHooks({ levels, values, invocation, handler, mayWait, ...rest })
      : undefined;
  if (path.length === 0 && !run) return undefined;

  const ended = Promise.resolve(work);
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
