// `pnpm bench [PART...]` measures the built package against its peers. docs/performance.md has the figures.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { stdGetOptions } from 'std-cli';
import { lines, records, scaling, types } from './large-inputs.js';
import { memory, start } from './start-up.js';
import { suite } from './suite.js';

const PARTS = { start, memory, scaling, lines, records, types, suite };

const { parts, rounds, node } = stdGetOptions(
  {
    'rounds=i': { help: 'Rounds of the start-up benchmark', default: 60, min: 1 },
    'node=s@': { help: 'Paths of Node to start tools on', default: [process.execPath], split: ',' },
  },
  {
    name: 'bench',
    rc: false,
    args: { '[parts...]': { choices: Object.keys(PARTS), default: Object.keys(PARTS) } },
  },
);

const nodes = node.map((path) => resolve(path));
const home = mkdtempSync(join(tmpdir(), 'std-cli-bench-'));
process.on('exit', () => rmSync(home, { recursive: true }));

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const part of parts) PARTS[part]({ home, rounds, nodes });
