// The one rule for a path that starts in the home folder.

import { sep } from 'node:path';

/**
 * Expands `~`, `~/` and, on Windows, `~\`. Any other path stays as it is, `~name` included.
 * Without a home folder it asks `otherwise`, since a folder that is really named `~` is never meant.
 */
export function expandHome(
  path: string,
  home: string | undefined,
  otherwise: (why: string) => string,
): string {
  if (path !== '~' && !path.startsWith('~/') && !path.startsWith(`~${sep}`)) return path;
  return home === undefined ? otherwise('there is no home folder') : home + path.slice(1);
}
