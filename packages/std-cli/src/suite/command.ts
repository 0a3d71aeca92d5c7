// The interface of a suite's own command. It has the suite's look, and none of its options or hooks.

import { dirname } from 'node:path';
import { defineCommand } from 'std-cli';
import { moan } from 'std-cli/script';
import { getoptCommand } from '../cli/getopt/command.js';
import { mcpSettings, serve } from '../cli/mcp/command.js';
import { setUp, setupSettings } from '../cli/setup/command.js';
import { describeAll, inPath, PATIENCE_MS } from '../cli/tools.js';
import { oneLine } from '../documents/document.js';
import type { AnySettings, AnySuiteSettings } from '../model/declaration.js';
import { buildTool, declare } from '../model/tool.js';
import { parseOrExit } from '../process/get-options.js';
import { identify, packageBins } from '../process/identity.js';

export function runSuiteCommand(
  lineage: readonly AnySuiteSettings[],
  named: readonly string[],
): void {
  const identity = identify();
  const { script = '' } = identity;
  const member = buildTool(declare([], {}, lineage), identity);
  const bins = packageBins(dirname(script)).filter(([, file]) => file !== script);
  const tools = new Map([...named.map((name) => [name, inPath(name)] as const), ...bins]);
  const commands = new Map([...tools].map(([name, path]) => [path, name]));

  const settings: AnySettings = {
    summary: `List the ${member.suites.at(-1)?.name} tools`,
    version: lineage.findLast(({ version }) => version)?.version,
    footer: member.footer,
    configureHelp: member.helpStyles,
    configure: ['strict_values', 'strict_args'],
    // Its own file would be the suite's, which is full of options that it does not have.
    rc: false,
    effect: 'read',
    result: [
      {
        'name=s': 'The command',
        'summary:s': 'What it does',
        'status=s': 'installed, not installed or broken',
      },
    ],
    run: () => list(tools),
    commands: {
      setup: defineCommand({
        ...setupSettings,
        run: ({ remove = false }) => setUp(new Map([[script, undefined], ...commands]), remove),
      }),
      mcp: defineCommand({ ...mcpSettings, run: (values) => serve([...commands.keys()], values) }),
      getopt: getoptCommand(member.name),
    },
  };
  parseOrExit({ ...declare([], settings), kind: 'suite' });
}

async function list(tools: ReadonlyMap<string, string>): Promise<object[]> {
  const sorted = [...tools].sort(([a], [b]) => (a < b ? -1 : 1));
  const described = await describeAll(
    sorted.map(([, path]) => path),
    PATIENCE_MS,
  );
  return described.map((next, index) => {
    const [name] = sorted[index] ?? [];
    if (next.tool) {
      return {
        name,
        summary: next.tool.summary && oneLine(next.tool.summary),
        status: 'installed',
      };
    }
    if (!next.isMissing) moan(`${name} is broken: ${next.error.message}`);
    return { name, status: next.isMissing ? 'not installed' : 'broken' };
  });
}
