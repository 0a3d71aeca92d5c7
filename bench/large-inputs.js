// How time and memory grow with the input: words, files, lines and specs.

import { appendFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseOptions } from 'std-cli';
import {
  each,
  medians,
  milliseconds,
  node,
  peakMegabytes,
  printRatios,
  toolPath,
} from './measure.js';

export function scaling({ home }) {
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

  const unknownKeys = (count) => {
    const keys = Array.from({ length: parseInt(count) }, (_, number) => `k${number}: 1\n`);
    writeFileSync(join(home, '.scalerc'), keys.join(''));
    const settings = { name: 'scale', argv: [], env: { HOME: home }, onWarning: () => {} };
    return milliseconds(() => parseOptions(specs, settings));
  };
  printRatios(
    'Unknown keys',
    medians(each(['8500 keys', '85000 keys'], unknownKeys), 15),
    '8500 keys',
    'ms',
  );
}

export function lines({ home }) {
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

export function records({ home }) {
  const argsOf = (writer, count = 1_000_000) => [toolPath('records.js'), writer, String(count)];
  const outputs = new Set();
  const time = (writer) => {
    let printed;
    const taken = milliseconds(() => (printed = node(argsOf(writer), home).stdout));
    outputs.add(String(printed));
    return taken;
  };
  const times = medians(each(['pipeline', 'a declared result'], time), 3);
  printRatios('A million records, as lines of JSON', times, 'pipeline', 'ms');
  if (outputs.size !== 1) throw new Error('the two writers disagree');

  const peak = (count) => peakMegabytes(argsOf('a declared result', count), home);
  const peaks = { '200,000': peak(200_000), '1,000,000': peak(1_000_000) };
  printRatios('Peak memory of a declared result', peaks, '200,000', 'MiB');
}

export function types({ home }) {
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
