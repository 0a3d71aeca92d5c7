// `pnpm bench [PART...]` measures the built package against its peers. docs/performance.md has the figures.

import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseOptions, stdGetOptions } from 'std-cli';
import { medians, milliseconds, node, peakMegabytes, printRatios, toolPath } from './measure.js';

const PARTS = { start, memory, scaling, lines, types };
const PEERS = ['empty', 'cac', 'std-cli', 'commander', 'yargs', 'commander-cosmiconfig'];
const ARGV = ['-l', 'north', '--week', '3', '-n'];

const opts = stdGetOptions(
  { 'rounds=i': { help: 'Rounds of the start-up benchmark', default: 80, min: 1 } },
  {
    name: 'bench',
    rc: false,
    args: { '[parts...]': { choices: Object.keys(PARTS), default: Object.keys(PARTS) } },
  },
);

const home = mkdtempSync(join(tmpdir(), 'std-cli-bench-'));
process.on('exit', () => rmSync(home, { recursive: true }));
writeFileSync(join(home, '.std-clirc'), '# My defaults\n--user web\n--top 5 --color\n');
writeFileSync(join(home, '.cosmiconfig-toolrc'), 'user: web\ntop: 5\ncolor: true\n');

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const part of opts.parts) PARTS[part]();

function each(names, trial) {
  return Object.fromEntries(names.map((name) => [name, () => trial(name)]));
}

function start() {
  const time = (args) => (name) =>
    milliseconds(() => node([toolPath(`${name}.js`), ...args], home));
  printRatios('Start-up', medians(each(PEERS, time(ARGV)), opts.rounds), 'empty', 'ms');
  const help = medians(each(['commander', 'std-cli'], time(['--help'])), opts.rounds);
  printRatios('--help', help, 'commander', 'ms');
}

function memory() {
  const peak = (name) => peakMegabytes([toolPath(`${name}.js`), ...ARGV], home);
  printRatios('Peak memory', medians(each(PEERS, peak), 9), 'commander', 'MiB');
}

function scaling() {
  const specs = ['t|team=s@', 'w|week=i', 'n|dry-run'];
  const argvOf = (count) =>
    Array(count / 5)
      .fill(['-t', 'a', '--week=3', '-nv', 'file'])
      .flat();
  const words = (count) => {
    const argv = argvOf(parseInt(count));
    return milliseconds(() => parseOptions(specs, { name: 'scale', argv, env: {} }));
  };
  printRatios(
    'Parsing',
    medians(each(['20000 words', '200000 words'], words), 15),
    '20000 words',
    'ms',
  );

  const rcLines = (count) => {
    writeFileSync(join(home, '.scalerc'), '-t a\n'.repeat(parseInt(count)));
    return milliseconds(() =>
      parseOptions(specs, { name: 'scale', argv: [], env: { HOME: home } }),
    );
  };
  printRatios(
    'Option lines',
    medians(each(['20000 lines', '200000 lines'], rcLines), 15),
    '20000 lines',
    'ms',
  );
}

function lines() {
  const file = join(home, 'input.txt');
  const megabyte = 'north,Ashby Rovers,Dünenhof,2,1 and some words.\n'.repeat(20_409);
  const grow = (megabytes) => {
    for (let count = 0; count < megabytes; count++) appendFileSync(file, megabyte);
  };
  const argsOf = (reader) => [toolPath('lines.js'), reader, file];

  grow(200);
  const totals = new Set();
  const time = (reader) =>
    milliseconds(() => totals.add(String(node(argsOf(reader), home).stdout)));
  printRatios(
    'Reading 200 MB',
    medians(each(['readline', 'inputLines'], time), 5),
    'readline',
    'ms',
  );
  if (totals.size !== 1) throw new Error('the two readers disagree');

  const peaks = { '200 MB': peakMegabytes(argsOf('inputLines'), home) };
  grow(800);
  peaks['1 GB'] = peakMegabytes(argsOf('inputLines'), home);
  printRatios('Peak memory of inputLines', peaks, '200 MB', 'MiB');
  rmSync(file);
}

function types() {
  mkdirSync(join(home, 'node_modules'));
  symlinkSync(
    fileURLToPath(new URL('../packages/std-cli', import.meta.url)),
    join(home, 'node_modules/std-cli'),
  );
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const endings = ['=s', '=i', '!', '=s@', ':f'];
  const forms = {
    'specs one by one': (specs) => specs.join(', '),
    'an object of specs': (specs) =>
      `{ ${specs.map((spec) => `${spec}: { help: '' }`).join(', ')} }`,
  };
  for (const [form, write] of Object.entries(forms)) {
    const check = (count) => {
      const specs = Array.from(
        { length: parseInt(count) },
        (_, n) => `'o${n}|option-number-${n}${endings[n % 5]}'`,
      );
      const source = `import { stdGetOptions } from 'std-cli';
        export const text: string | undefined = stdGetOptions(${write(specs)}).option_number_0;`;
      writeFileSync(join(home, 'tool.mts'), source);
      const flags = [
        '--noEmit',
        '--strict',
        '--skipLibCheck',
        '--module',
        'nodenext',
        '--lib',
        'es2023',
      ];
      return milliseconds(() => node([tsc, ...flags, 'tool.mts'], home));
    };
    printRatios(
      `Type-checking ${form}`,
      medians(each(['5 specs', '200 specs'], check), 5),
      '5 specs',
      'ms',
    );
  }
}
