// The documents other than the help. `documents()` in load.ts loads them.

import type * as HelpScreens from './help/screens.js';
import { helpScreens } from './load.js';

export type { Display } from './document.js';
export { generate } from './generate.js';
export { wholeManual } from './manual/whole.js';
export { showConfig } from './show-config.js';

export const help: typeof HelpScreens.help = (...request) => helpScreens().help(...request);
export const usage: typeof HelpScreens.usage = (...request) => helpScreens().usage(...request);
export const commandList: typeof HelpScreens.commandList = (...request) =>
  helpScreens().commandList(...request);
