// The one rule for a path that starts in the home folder.

import { resolve, sep } from 'node:path';

/**
 * Expands `~`, `~/` and, on Windows, `~\`. Any other path stays as it is, `~name` included.
 * Without a home folder it calls `refuse`, since a folder that is really named `~` is never meant.
 */
export function expandHome(
  path: string,
  home: string | undefined,
  refuse: (why: string) => never,
): string {
  if (path !== '~' && !path.startsWith('~/') && !path.startsWith(`~${sep}`)) return path;
  return resolve(home ?? refuse('there is no home folder'), `.${path.slice(1)}`);
}
