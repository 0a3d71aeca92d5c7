// Loads the documents, which most runs never need.

import type * as Documents from './index.js';

export function documents(): typeof Documents {
  return require('./index.js') as typeof Documents;
}
