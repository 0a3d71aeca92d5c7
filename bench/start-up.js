// Whole runs of one tool, written on each library. Every tool prints a line into a pipe.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  each,
  medians,
  milliseconds,
  node,
  peakMegabytes,
  printRatios,
  toolPath,
} from './measure.js';

const TYPED = ['-l', 'north', '--week', '3', '-n'];
const USER = ['--user', 'web'];
const LINES = '# My defaults\n--user web\n--top 5 --color\n';
const YAML = '# My defaults\nuser: web\ntop: 5\ncolor: true\n';

/** A tool that reads no file has the user typed instead. */
const PEERS = {
  'an empty module': { tool: 'empty', args: [] },
  cac: { tool: 'cac', args: [...TYPED, ...USER] },
  'std-cli, option lines': { tool: 'std-cli', args: TYPED, rc: ['.std-clirc', LINES] },
  commander: { tool: 'commander', args: [...TYPED, ...USER] },
  'std-cli, 30 commands': {
    tool: 'std-cli-commands',
    args: ['job-17', ...TYPED],
    rc: ['.std-cli-commandsrc', LINES],
  },
  'commander, 30 commands': { tool: 'commander-commands', args: ['job-17', ...TYPED, ...USER] },
  'std-cli, YAML': { tool: 'std-cli', args: TYPED, rc: ['.std-clirc', YAML] },
  'commander + cosmiconfig, YAML': {
    tool: 'commander-cosmiconfig',
    args: TYPED,
    rc: ['.cosmiconfig-toolrc', YAML],
  },
  yargs: { tool: 'yargs', args: [...TYPED, ...USER] },
};
const NAMES = Object.keys(PEERS);

export function start({ home, rounds, nodes }) {
  const runs = prepare(home);
  for (const [version, binary] of binariesOf(nodes, home)) {
    const time = (name) =>
      milliseconds(() => {
        const printed = String(node(...runs[name], binary).stdout);
        if (printed !== 'week 3 for web\n') throw new Error(`${name} printed ${printed}`);
      });
    printRatios(`Start-up on ${version}`, medians(each(NAMES, time), rounds), NAMES[0], 'ms');

    const help = (tool) =>
      milliseconds(() => node([toolPath(`${tool}.js`), '--help'], home, binary));
    printRatios(
      `--help on ${version}`,
      medians(each(['commander', 'std-cli'], help), rounds),
      'commander',
      'ms',
    );
  }
}

export function memory({ home, nodes }) {
  const runs = prepare(home);
  for (const [version, binary] of binariesOf(nodes, home)) {
    const peaks = medians(
      each(NAMES, (name) => peakMegabytes(...runs[name], binary)),
      9,
    );
    printRatios(`Peak memory on ${version}`, peaks, 'commander', 'MiB');
  }
}

/** Each peer's arguments for Node, and a home folder of its own. */
function prepare(scratch) {
  const runs = Object.entries(PEERS).map(([name, { tool, args, rc }], index) => {
    const home = join(scratch, `home-${index}`);
    mkdirSync(home, { recursive: true });
    if (rc) writeFileSync(join(home, rc[0]), rc[1]);
    return [name, [[toolPath(`${tool}.js`), ...args], home]];
  });
  return Object.fromEntries(runs);
}

/** A major version other than the running one comes from npm. */
function binariesOf(majors, scratch) {
  return majors.map((major) => {
    if (process.version.startsWith(`v${major}.`)) {
      return [`Node ${process.version}`, process.execPath];
    }
    const name = `node-${process.platform}-${process.arch}`;
    const prefix = join(scratch, `node-${major}`);
    const flags = ['--prefix', prefix, '--silent', '--no-audit', '--no-fund'];
    if (!existsSync(prefix)) execFileSync('npm', ['install', ...flags, `${name}@${major}`]);
    const binary = join(prefix, 'node_modules', name, 'bin/node');
    return [`Node ${String(execFileSync(binary, ['--version'])).trim()}`, binary];
  });
}
