// Loads the wording of mistakes, which most runs never need.

import type * as Mistakes from './mistakes.js';

export const MISSING_COMMAND = 'missing command';

export function mistakes(): typeof Mistakes {
  return require('./mistakes.js') as typeof Mistakes;
}
