// Loads the help and the other documents, which most runs never need.

import type * as HelpScreens from './help/screens.js';
import type * as Documents from './index.js';

/** Apart from the other documents, because it must be quick and it alone needs commander. */
export function helpScreens(): typeof HelpScreens {
  return require('./help/screens.js') as typeof HelpScreens;
}

export function documents(): typeof Documents {
  return require('./index.js') as typeof Documents;
}
