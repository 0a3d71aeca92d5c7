// What follows commander's own help: the added options, and where defaults come from. Loaded only for that.

import type { Environment } from '../../config/context.js';
import { placesOf } from '../../config/files/places.js';
import { listings } from '../../documents/help/listings.js';
import { wrap } from '../../documents/render/wrap.js';
import type { Tool } from '../../model/model.js';
import { displayOf } from '../../process/display.js';
import type { AdoptedCommand } from '../model/program.js';

export function helpEnding(tool: Tool, { added }: AdoptedCommand, env: Environment): string {
  // The stream may be the author's own, and commander's help has no styles.
  const display = { ...displayOf(env, process.stdout), color: false };
  const root = { ...tool.root, options: added, arguments: undefined, commands: new Map() };
  const places = placesOf(tool);
  const files = [...places.slice(-1), ...places.filter(({ suite }) => suite)];
  const notes = [
    files.length > 0 && `Defaults come from ${files.map(({ path }) => path).join(' and ')}.`,
    tool.footer,
  ];
  const parts = [
    ...listings({ ...tool, root }, root, [], display),
    ...notes.map((text) => text && wrap([{ text }], display)),
  ];
  return parts.flatMap((part) => (part ? `\n${part}` : [])).join('\n');
}
