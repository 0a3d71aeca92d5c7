// Every document that a tool can print. Loaded only when one is asked for.

import type { Environment } from '../config/context.js';
import type { Command, Tool } from '../model/model.js';
import type { Format } from '../model/standard.js';
import { bashCompletion } from './completion/bash.js';
import { fishCompletion } from './completion/fish.js';
import { zshCompletion } from './completion/zsh.js';
import { optionsScreen, synopsisScreen } from './help.js';
import { interfaceOf } from './interface.js';
import { wholeManual } from './manual/whole.js';
import { markdownPage } from './render/markdown.js';
import { roffPage } from './render/roff.js';
import { textPage } from './render/text.js';
import type { Display } from './render/wrap.js';

export { helpScreen as help } from './help.js';
export type { Display } from './render/wrap.js';
export { showConfig } from './show-config.js';

/** Pod::Usage's levels: the synopsis, that and the options, or the whole manual. */
export function usage(tool: Tool, command: Command, level: number, display: Display): string {
  if (level >= 2) return textPage(wholeManual(tool), display);
  return (level === 1 ? optionsScreen : synopsisScreen)(tool, command, display);
}

export function generate(tool: Tool, format: Format, env: Environment): string {
  switch (format) {
    case 'man':
      return roffPage(tool, wholeManual(tool), dateOfBuild(env));
    case 'markdown':
      return markdownPage(tool.name, wholeManual(tool));
    case 'json':
      return `${JSON.stringify(interfaceOf(tool), undefined, 2)}\n`;
    case 'bash':
      return bashCompletion(tool);
    case 'zsh':
      return zshCompletion(tool);
    case 'fish':
      return fishCompletion(tool);
  }
}

/** SOURCE_DATE_EPOCH is how packagers ask for a reproducible build. */
function dateOfBuild(env: Environment): Date {
  const seconds = env['SOURCE_DATE_EPOCH'] ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}
