// Loads the code for unusual lines, which most files do not have.

import type * as Unusual from './unusual.js';

export function unusual(): typeof Unusual {
  return require('./unusual.js') as typeof Unusual;
}
