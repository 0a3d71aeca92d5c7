// Looks at a file that may be a pipe, without breaking the author's later imports.

import { fstatSync, statSync, type BigIntStats } from 'node:fs';

/**
 * Node 20's module loader takes the latest plain `stat` for its own. After that of a pipe it follows
 * no symlink, and so cannot find the packages that pnpm installed. A `bigint` result is kept apart.
 */
export function statMaybePipe(source: string | number): BigIntStats {
  return typeof source === 'string'
    ? statSync(source, { bigint: true })
    : fstatSync(source, { bigint: true });
}
