// Bounds how deeply a manual may nest, since the parsers and the renderers recurse.

import { UsageError } from '../../messages/errors.js';

const DEEPEST = 100;

export function checkNesting(depth: number, what: string): void {
  if (depth <= DEEPEST) return;
  throw new UsageError(
    `${what} are nested more than ${DEEPEST} deep, which is the limit; close or remove some`,
  );
}
