// `--save-defaults`. Loaded only when it is asked for.

import { UsageError } from '../../messages/errors.js';
import type { Tool } from '../../model/model.js';
import type { CommandLine } from '../../parse/command-line.js';
import type { Context } from '../context.js';

export const saveDefaults: (tool: Tool, line: CommandLine, context: Context) => string = () => {
  throw new UsageError('--save-defaults is not built yet');
};
