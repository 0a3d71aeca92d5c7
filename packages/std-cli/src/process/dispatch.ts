// Calls the handler of the command that was named, inside its hooks.

import type { Command, Tool } from '../model/model.js';
import { lineageOf } from '../model/tree.js';
import { runWithHooks, type Hooked } from './hooks.js';

/**
 * Gives the values a promise of the handler's end. A failure belongs to the author who takes that
 * promise, and otherwise comes out of the one returned here.
 */
export function dispatch(
  tool: Tool,
  command: Command,
  values: object,
  { isCalled, ...rest }: Pick<Hooked, 'ownsProcess' | 'warn'> & { readonly isCalled: boolean },
): Promise<void> | undefined {
  const { run, path } = command;
  const lineage = lineageOf(tool.root, command);
  const levels = [...tool.suites, ...lineage].filter(({ before, after }) => before ?? after);
  const handler = run && ((): unknown => run(values as never));
  // A tool that switches on `command` has no handler, but can wait for `handled`.
  const mayWait = path.length > 0 ? lineage : [];
  const result =
    isCalled && (handler ?? levels.length > 0)
      ? runWithHooks({ levels, values, handler, mayWait, ...rest })
      : undefined;
  if (path.length === 0 && !run) return undefined;

  const ended = Promise.resolve(result);
  let taken: Promise<void> | undefined;
  Object.defineProperty(values, 'handled', { get: () => (taken ??= ended.then(() => undefined)) });
  return ended.then(
    () => undefined,
    (error: unknown) => {
      if (!taken) throw error;
    },
  );
}
