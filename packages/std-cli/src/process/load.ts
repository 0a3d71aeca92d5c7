// Loads what only a tool that prints a result or is confirmed needs.

import type * as Confirmation from './confirmation.js';
import type * as Results from './print-result.js';

export function results(): typeof Results {
  return require('./print-result.js') as typeof Results;
}

export function confirmation(): typeof Confirmation {
  return require('./confirmation.js') as typeof Confirmation;
}
