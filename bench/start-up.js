// Whole runs of one tool, written on each library. Every tool prints a line into a pipe.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  each,
  medians,
  milliseconds,
  node,
  peakMegabytes,
  printRatios,
  toolPath,
} from './measure.js';

const STD_CLI = fileURLToPath(new URL('../packages/std-cli/bin/std-cli.js', import.meta.url));

const TYPED = ['-l', 'north', '--week', '3', '-n'];
const USER = ['--user', 'web'];
const PROFILE = ['--profile', 'live'];
const HELP = { args: ['--help'], prints: /--league-name/ };
const LINES = '# My defaults\n--user web\n--top 5 --color\n';
const YAML = '# My defaults\nuser: web\ntop: 5\ncolor: true\n';
const PROFILES = '# My defaults\n--user me\n\n[profile live]\n--user web\n';

const FIRST_WITH_CACHE = 22;
const FLAT = 'std-cli, option lines';

/** A tool that reads no file has the user typed instead. `peer` is the tool that it is held to. */
const TOOLS = {
  'an empty module': { file: 'empty.js', args: [] },
  cac: { file: 'cac.js', args: [...TYPED, ...USER] },
  commander: { file: 'commander.js', args: [...TYPED, ...USER] },
  [FLAT]: { file: 'std-cli.js', rc: { '.std-clirc': LINES }, peer: 'commander' },
  'commander, 30 commands': { file: 'commander-commands.js', args: ['job-17', ...TYPED, ...USER] },
  'std-cli, 30 commands': {
    file: 'std-cli-commands.js',
    args: ['job-17', ...TYPED],
    rc: { '.std-cli-commandsrc': LINES },
    peer: 'commander, 30 commands',
  },
  'std-cli, a profile': {
    file: 'std-cli-profile.js',
    args: [...TYPED, ...PROFILE],
    rc: { '.std-cli-profilerc': `--top 5 --color\n${PROFILES}` },
    peer: FLAT,
  },
  'std-cli, with the toolkit': {
    file: 'std-cli-script.js',
    rc: { '.std-cli-scriptrc': LINES },
    peer: FLAT,
  },
  'std-cli, a declared result': {
    file: 'std-cli-result.js',
    rc: { '.std-cli-resultrc': LINES },
    prints: /^3\tweb\n$/,
    peer: FLAT,
  },
  "a suite's tool": {
    file: 'suite-tool.js',
    args: [...TYPED, ...PROFILE],
    rc: { '.deskrc': PROFILES, '.suite-toolrc': '--top 5 --color\n' },
    peer: 'commander',
  },
  'commander, standardized': {
    file: 'standardized.js',
    rc: { '.standardizedrc': LINES },
    peer: 'commander',
  },
  'commander, in that suite': {
    file: 'suite-commander.js',
    args: [...TYPED, ...PROFILE],
    rc: { '.deskrc': PROFILES, '.suite-commanderrc': '--top 5 --color\n' },
    peer: 'commander + cosmiconfig, YAML',
  },
  'a bash script': { file: 'shell.sh', rc: { '.shellrc': LINES }, peer: FLAT },
  'commander + cosmiconfig, YAML': {
    file: 'commander-cosmiconfig.js',
    rc: { '.cosmiconfig-toolrc': YAML },
  },
  'std-cli, YAML': {
    file: 'std-cli.js',
    rc: { '.std-clirc': YAML },
    peer: 'commander + cosmiconfig, YAML',
  },
  yargs: { file: 'yargs.js', args: [...TYPED, ...USER] },
  'commander, --help': { file: 'commander.js', ...HELP },
  'std-cli, --help': { file: 'std-cli.js', ...HELP, peer: 'commander, --help' },
};
const NAMES = Object.keys(TOOLS);

export function start({ home, rounds, nodes }) {
  for (const binary of nodes) {
    const version = versionOf(binary);
    const runs = prepare(home);
    // Each tool is started as a user starts it: by its #! line, which finds Node in PATH.
    const PATH = [dirname(binary), commandFolder(home), '/usr/bin', '/bin'].join(delimiter);
    const report = (title, env) => {
      const time = (name) =>
        milliseconds(() => {
          const { file, args, folder } = runs[name];
          const interpreter = file.endsWith('.sh') ? 'bash' : 'node';
          const printed = String(
            node([interpreter, file, ...args], folder, '/usr/bin/env', env).stdout,
          );
          const { prints = /^week 3 for web\n$/ } = TOOLS[name];
          if (!prints.test(printed)) throw new Error(`${name} printed ${printed}`);
        });
      const times = medians(each(NAMES, time), rounds);
      printRatios(title, times, NAMES[0], 'ms', (name) => TOOLS[name].peer);
    };
    report(`Start-up on Node v${version}`, { PATH });
    if (parseInt(version) < FIRST_WITH_CACHE) continue;
    const NODE_COMPILE_CACHE = mkdtempSync(join(home, 'cache-'));
    report(`Start-up on Node v${version}, with NODE_COMPILE_CACHE`, { PATH, NODE_COMPILE_CACHE });
  }
}

export function memory({ home, nodes }) {
  const runs = prepare(home);
  const inNode = NAMES.filter((name) => runs[name].file.endsWith('.js'));
  for (const binary of nodes) {
    const version = versionOf(binary);
    const peak = (name) =>
      peakMegabytes([runs[name].file, ...runs[name].args], runs[name].folder, binary);
    printRatios(
      `Peak memory on Node v${version}`,
      medians(each(inNode, peak), 9),
      'commander',
      'MiB',
    );
  }
}

/** Each tool's file and arguments, and a home folder of its own. */
function prepare(scratch) {
  const runs = Object.entries(TOOLS).map(([name, { file, args = TYPED, rc = {} }]) => {
    const folder = mkdtempSync(join(scratch, 'home-'));
    for (const [path, text] of Object.entries(rc)) writeFileSync(join(folder, path), text);
    return [name, { file: toolPath(file), args, folder }];
  });
  return Object.fromEntries(runs);
}

/** A folder with the std-cli command, linked as npm links it. */
function commandFolder(scratch) {
  const folder = join(scratch, 'bin');
  if (mkdirSync(folder, { recursive: true })) symlinkSync(STD_CLI, join(folder, 'std-cli'));
  return folder;
}

const versionOf = (binary) =>
  String(execFileSync(binary, ['--print', 'process.versions.node'])).trim();
