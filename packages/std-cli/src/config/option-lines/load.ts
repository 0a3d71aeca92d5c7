// Loads what few files of option lines need. A long file asks often, so each is kept.

import type * as Parts from './parts.js';
import type * as Rarities from './rarities.js';

let loaded: typeof Rarities | undefined;

export function rarities(): typeof Rarities {
  return (loaded ??= require('./rarities.js') as typeof Rarities);
}

export function parts(): typeof Parts {
  return require('./parts.js') as typeof Parts;
}
