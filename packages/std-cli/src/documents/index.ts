// The documents other than the help. `documents()` in load.ts loads them.

export type { Display } from './document.js';
export { generate } from './generate.js';
export { wholeManual } from './manual/whole.js';
export { showConfig } from './show-config.js';
