// Answers a Tab that asks the tool. Loaded only then.

import type { Context } from '../config/context.js';
import type { Tool } from '../model/model.js';
import type { CommandLine } from '../parse/command-line.js';

export const candidatesFor: (tool: Tool, line: CommandLine, context: Context) => string = () => '';
