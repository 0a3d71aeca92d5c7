// What a suite of 40 tools costs its own command, which has to start each of them.

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { medians, milliseconds, node, printRatios, toolPath } from './measure.js';

const COUNT = 40;
const FLOOR = `${COUNT} empty modules, on all cores`;
const CLIENT = { capabilities: {}, clientInfo: { name: 'bench', version: '1' } };
const REQUESTS = [
  { id: 1, method: 'initialize', params: { protocolVersion: '2025-11-25', ...CLIENT } },
  { id: 2, method: 'tools/list' },
].map((request) => `${JSON.stringify({ jsonrpc: '2.0', ...request })}\n`);

export function suite({ home }) {
  const folder = join(home, 'suite');
  const names = Array.from({ length: COUNT }, (_, number) => `tool-${number}`);
  const bin = Object.fromEntries([...names, 'acme'].map((name) => [name, `${name}.mjs`]));
  const tool = `import { stdGetOptions } from 'std-cli'; stdGetOptions(['top=i'], { effect: 'read', run() {} });`;
  const files = {
    ...Object.fromEntries(names.map((name) => [`${name}.mjs`, tool])),
    'acme.mjs': `import { defineSuite } from 'std-cli'; import { runSuite } from 'std-cli/suite';
      runSuite(defineSuite({ name: 'acme' }));`,
    'package.json': JSON.stringify({ bin }),
    requests: REQUESTS.join(''),
  };
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  const library = fileURLToPath(new URL('../packages/std-cli', import.meta.url));
  symlinkSync(library, join(folder, 'node_modules/std-cli'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const time = (line, eachTool) => () =>
    milliseconds(() => {
      const args = ['-c', line, process.execPath, toolPath('empty.js')];
      const printed = String(node(args, folder, '/bin/sh', { PATH: '/usr/bin:/bin' }).stdout);
      if (printed.match(eachTool)?.length !== COUNT) throw new Error(`${line} printed ${printed}`);
    });
  const trials = {
    [FLOOR]: time(`seq ${COUNT} | xargs -n 1 -P ${availableParallelism()} "$0" "$1"`, /week/g),
    acme: time('"$0" acme.mjs', /\tinstalled/g),
    'acme mcp, to its list of tools': time('"$0" acme.mjs mcp < requests', /"name":"tool-/g),
  };
  printRatios(`Listing ${COUNT} tools`, medians(trials, 5), FLOOR, 'ms');
}
