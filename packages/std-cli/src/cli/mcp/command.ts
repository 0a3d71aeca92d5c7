// `mcp`: serves tools to a coding agent, over the Model Context Protocol.

import { defineCommand } from 'std-cli';
import { ScriptError } from 'std-cli/script';
import { codeOf } from '../../messages/wording.js';
import type { Effect } from '../../model/declaration.js';
import { EFFECTS } from '../../model/work.js';
import { describeAll, PATIENCE_MS } from '../tools.js';
import { offersOf } from './offers.js';
import { listen } from './server.js';

const SDK = '@modelcontextprotocol/server';

interface ServerSettings {
  readonly max_effect: Effect;
  readonly offer?: readonly string[];
  readonly timeout: number;
  readonly max_output: number;
}

// No file can widen what is offered, since the agent may be able to write that file.
export const mcpSettings = {
  summary: 'Serve the tools to a coding agent, as an MCP server on stdio',
  manual: `
    Each command is one MCP tool, and each call runs the real tool with your own config files. A
    destructive call runs only if you accept it in the client. It needs the package ${SDK}.
  `,
  options: {
    'max-effect=s': {
      help: 'The strongest effect to offer',
      placeholder: 'EFFECT',
      choices: EFFECTS,
      default: 'read',
      rc: false,
    },
    'offer=s@': {
      help: "Also offer this one of the suite's options, or profile",
      placeholder: 'NAME',
      rc: false,
    },
    'timeout=s': { help: 'Stop a call after this long', type: 'duration', default: '2m' },
    'max-output=s': {
      help: 'Cut the output of a call at this size',
      type: 'size',
      default: '64KiB',
      min: '1KiB',
    },
  },
} as const;

export const mcp = defineCommand({
  ...mcpSettings,
  args: { '<tools...>': 'Scripts or commands that are written with std-cli' },
  run: (values) => serve(values.tools, values),
});

export async function serve(paths: readonly string[], settings: ServerSettings): Promise<void> {
  const [described, sdk, { serveStdio }] = await Promise.all([
    describeAll([...new Set(paths)], PATIENCE_MS),
    import('@modelcontextprotocol/server'),
    import('@modelcontextprotocol/server/stdio'),
  ]).catch((error: unknown) => {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new ScriptError(`mcp needs the package ${SDK}, which is not installed`, {
      hint: `run 'npm install ${SDK}@2' where std-cli is installed, with --global for a global install`,
    });
  });
  const offers = offersOf(described, settings.max_effect, settings.offer ?? []);
  listen({ ...sdk, serveStdio }, offers, {
    timeout: settings.timeout,
    maxOutput: settings.max_output,
  });
}
