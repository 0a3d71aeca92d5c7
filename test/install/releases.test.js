// The second promise, on generated files: today's reader against each release, built from git.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import * as today from 'std-cli';
import { base, exec } from '../support/installing.js';
import { seeded } from '../support/parse.js';
import { ROOT, sandbox } from '../support/sandbox.js';

const RELEASES = { 0.1: 'a936fc0', 0.2: '388ac31', 0.3: '7ac13fc' };

/** The differences that get no warning. */
const KNOWN_DIFFERENCES = [
  {
    release: '0.1',
    line: /(?<!\S)-n?[dt]'/,
    reason: "A quote directly after an option's letter groups, as it does in a shell.",
  },
];

const SPECS = ['d|delim=s', 't|team=s@', 'file=s{1,}', 'tag:s', 'define=s%', 'top=i', 'n|dry-run'];

const from = (texts) => fc.constantFrom(...texts);
const joined = (item, separator, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

const usual = from([
  "date('now','-1day')",
  "rock-'n'-roll",
  "[^']*",
  "tool:'-a 1'",
  "O'Day",
  "music/'90s",
  "dir/'My Files'/x",
  "'a b'",
  `"it's"`,
  "','",
  '~/a/',
]);
const piece = from([..."'''''ab1é:,/(-= \"\\#", '$N', '${N}', '${UNSET}', '~/', ' -n ', " '"]);
const value = fc.oneof(usual, joined(piece, '', 7));
const flag = from(
  '--delim |--delim=|-d|-nd|-t |-t|--team\n|--file |--file a\n|--tag |--define k=|--top '.split(
    '|',
  ),
);
const use = fc.tuple(flag, value).map((words) => words.join(''));
const optionLines = joined(joined(use, ' ', 3), '\n', 2);

const key = from(['delim', 'd', 'team', 'tag', 'define', 'top', 'dryRun', 'x-note']);
const scalar = fc.oneof(value, from(['007', 'null', '~', 'no', '[a, b]', '{ k: v }', '']));
const mapping = joined(
  fc.tuple(key, scalar).map((pair) => pair.join(': ')),
  '\n',
  3,
);

/** With the dependencies that its own lock file names. */
async function built(commit) {
  const folder = join(base, commit);
  mkdirSync(folder);
  exec(ROOT, ['git', 'archive', '--output', `${folder}.tar`, commit]);
  exec(folder, ['tar', '-xf', `${folder}.tar`]);
  exec(folder, ['npx', '--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--ignore-scripts']);
  exec(folder, [process.execPath, 'packages/std-cli/build/build.js', '--no-types']);
  return import(pathToFileURL(join(folder, 'packages/std-cli/dist/index.mjs')));
}

describe('a generated config file', () => {
  const releases = {};
  let box;
  before(async () => {
    for (const [name, commit] of Object.entries(RELEASES)) releases[name] = await built(commit);
    box = sandbox();
  });

  /** `values` is absent if the library refuses the file. */
  function readWith(library) {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const settings = { name: 'doit', argv: [], env: { HOME: box.home, N: '7' }, onWarning };
    try {
      return { values: library.parseOptions(SPECS, settings), warnings };
    } catch (error) {
      if (error.name !== 'UsageError') throw error;
      return { warnings, error: error.message };
    }
  }

  function compare(files, runs) {
    const counts = { same: 0, warned: 0, known: 0 };
    const property = fc.property(files, (text) => {
      writeFileSync(box.path('.doitrc'), text);
      const now = readWith(today);
      for (const [release, library] of Object.entries(releases)) {
        const { values } = readWith(library);
        if (!values) continue;
        // An unset variable may now be in a value that is used. That too must come with the warning.
        expect(now.error ?? 'UNSET', `${release} read it`).to.include('UNSET');
        const isKnown = (known) => known.release === release && known.line.test(text);
        if (isDeepStrictEqual(now.values, values)) counts.same++;
        else if (KNOWN_DIFFERENCES.some(isKnown)) counts.known++;
        else {
          // Only the quotes that 0.2 removed may change a value. What 0.1 read stays as it was.
          expect(release, JSON.stringify([values, now.values])).to.equal('0.2');
          expect(now.warnings.join(), JSON.stringify([values, now.values])).to.include('quotes');
          counts.warned++;
        }
      }
    });
    fc.assert(property, seeded(runs));
    return counts;
  }

  it('of option lines means what it meant, or the difference is warned of or known', () => {
    for (const count of Object.values(compare(optionLines, 5000))) expect(count).to.be.above(0);
  });

  it('of YAML means what it meant', () => {
    expect(compare(mapping, 1000)).to.include({ warned: 0, known: 0 }).and.not.include({ same: 0 });
  });
});
