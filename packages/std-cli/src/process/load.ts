// Loads what only a tool that prints a result needs.

import type * as Results from './print-result.js';

export function results(): typeof Results {
  return require('./print-result.js') as typeof Results;
}
