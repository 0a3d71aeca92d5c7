// The documents of `--generate`.

import type { Environment } from '../config/context.js';
import { UsageError } from '../messages/errors.js';
import type { Tool } from '../model/model.js';
import type { Format } from '../model/standard.js';
import { bashCompletion } from './completion/bash/script.js';
import { fishCompletion } from './completion/fish/script.js';
import { zshCompletion } from './completion/zsh/script.js';
import { interfaceOf } from './interface.js';
import { wholeManual } from './manual/whole.js';
import { markdownPage } from './render/markdown.js';
import { roffPage } from './render/roff.js';
import { schemaOf } from './schema.js';
import { skillOf } from './skill.js';
import { starterFile } from './starter.js';

export function generate(tool: Tool, format: Format, env: Environment): string {
  switch (format) {
    case 'man':
      return roffPage(tool, wholeManual(tool), dateOfBuild(env));
    case 'markdown':
      return markdownPage(tool.name, wholeManual(tool));
    case 'json':
      return json(interfaceOf(tool));
    case 'bash':
      return bashCompletion(tool);
    case 'zsh':
      return zshCompletion(tool);
    case 'fish':
      return fishCompletion(tool);
    case 'rc':
      return starterFile(withFiles(tool));
    case 'schema':
      return json(schemaOf(withFiles(tool)));
    case 'skill':
      return skillOf(tool);
  }
}

function json(data: object): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

function withFiles(tool: Tool): Tool {
  if (tool.rc) return tool;
  throw new UsageError('this tool reads no config file, so there is no starter or schema for one');
}

/** SOURCE_DATE_EPOCH is how packagers ask for a reproducible build. */
function dateOfBuild(env: Environment): Date {
  const seconds = env['SOURCE_DATE_EPOCH'] ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}
