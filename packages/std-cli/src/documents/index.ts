// The documents that a tool can print. This part holds the help alone, which must be quick, and
// loads the others apart.

import type { Command, Tool } from '../model/model.js';
import type * as Generate from './generate.js';
import { optionsScreen, synopsisScreen } from './help/screens.js';
import type * as Whole from './manual/whole.js';
import { textPage } from './render/text.js';
import type { Display } from './render/wrap.js';
import type * as ShowConfig from './show-config.js';

export { helpScreen as help } from './help/screens.js';
export type { Display } from './render/wrap.js';

/** Pod::Usage's levels: the synopsis, that and the options, or the whole manual. */
export function usage(tool: Tool, command: Command, level: number, display: Display): string {
  if (level < 2) return (level === 1 ? optionsScreen : synopsisScreen)(tool, command, display);
  return textPage((require('./manual/whole.js') as typeof Whole).wholeManual(tool), display);
}

export const generate: typeof Generate.generate = (...request) =>
  (require('./generate.js') as typeof Generate).generate(...request);

export const showConfig: typeof ShowConfig.showConfig = (...request) =>
  (require('./show-config.js') as typeof ShowConfig).showConfig(...request);
