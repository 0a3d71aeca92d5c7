// Loads what the adapter prints, which a usual run never needs.

import type * as Output from './index.js';

export function output(): typeof Output {
  return require('./index.js') as typeof Output;
}
