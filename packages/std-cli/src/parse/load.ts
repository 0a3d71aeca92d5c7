// Loads what only a line with a mistake needs.

import type * as Mistakes from './mistakes.js';

export function mistakes(): typeof Mistakes {
  return require('./mistakes.js') as typeof Mistakes;
}
