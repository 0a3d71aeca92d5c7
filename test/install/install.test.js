// Installs the package as users do, far from the checkout, and uses every part of it from there.

import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { base, exec, tarball } from '../support/installing.js';
import { LIBRARY, ROOT } from '../support/sandbox.js';

const TOOL = `const opts = stdGetOptions({ 'top=i': { help: 'Rows, 行', default: 1 } }, { manual: '# Notes\\n\\nBy **hand**.' });
  say(anyDump({ top: opts.top.toFixed(), adopts: typeof standardize, reads: typeof fromEuclid }));`;
const IMPORTS = `import { stdGetOptions } from 'std-cli';
  import { anyDump, say } from 'std-cli/script';
  import { standardize } from 'std-cli/commander';
  import { fromEuclid } from 'std-cli/perl';`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');

const FILES = {
  'package.json': '{ "name": "my-tools", "version": "3.2.1" }',
  '.doitrc': 'top: 7\n',
  'importer.yaml': '$import: .doitrc\n',
  'doit.mjs': IMPORTS + TOOL,
  'doit.cjs': REQUIRES + TOOL,
  'doit.mts': IMPORTS + TOOL,
  'doit.cts': IMPORTS + TOOL,
};

function worksAsTool(folder, file) {
  const run = (...args) => exec(folder, [process.execPath, file, ...args], { HOME: folder });
  expect(run()).to.equal("doit: top: '7'\nadopts: function\nreads: function\n\n");
  expect(run('--help')).to.include('Rows, 行');
  expect(run('--man')).to.include('NOTES\n    By hand.');
}

/** The working tree as a repository of its own, so that uncommitted changes are tested too. */
function repository() {
  const copy = mkdtempSync(join(base, 'repository-'));
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path));
  cpSync(ROOT, copy, { recursive: true, filter });
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of ['init', 'add .', 'commit --no-gpg-sign -m all']) {
    exec(copy, [...git, ...args.split(' ')]);
  }
  return `git+${pathToFileURL(copy)}#${exec(copy, ['git', 'rev-parse', 'HEAD']).trim()}`;
}

const MANAGERS = {
  npm: (source) => ['npm', 'install', source],
  // pnpm builds a package from git only if it is told that it may build that very commit.
  pnpm: (source) => ['npx', '--yes', 'pnpm@10', 'add', `--allow-build=std-cli@${source}`, source],
};

for (const [manager, install] of Object.entries(MANAGERS)) {
  for (const source of [tarball, repository]) {
    describe(`installed by ${manager} from the ${source.name}`, () => {
      const folder = join(base, `${manager}-${source.name}`);

      before(() => {
        mkdirSync(folder);
        for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
        exec(folder, [...install(source()), '@types/node@20']);
      });

      it('is imported', () => worksAsTool(folder, 'doit.mjs'));
      it('is required', () => worksAsTool(folder, 'doit.cjs'));

      it('has types in both module formats', () => {
        const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
        const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
        expect(exec(folder, [process.execPath, tsc, ...flags, 'doit.mts', 'doit.cts'])).to.eql('');
      });

      it('has the std-cli command, whose starter runs', () => {
        const stdCli = (...args) => exec(folder, ['node_modules/.bin/std-cli', ...args]);
        const { version } = JSON.parse(readFileSync(join(LIBRARY, 'package.json')));
        expect(stdCli('--version')).to.equal(`std-cli v${version}\n`);
        stdCli('new', 'greet');
        expect(exec(folder, ['./greet.mjs', 'Ada'])).to.equal('Hello, Ada!\n');
        expect(exec(folder, ['./greet.mjs', '--version'])).to.equal('greet v3.2.1\n');
        expect(stdCli('check', 'greet.mjs')).to.include('no problems');
      });

      it('loads cosmiconfig from node_modules, and only for an $import', () => {
        const code = `require('std-cli').parseOptions(['top=i'], { name: 'doit', argv: process.argv.slice(1) });
          console.log(Object.keys(require.cache).some((file) => /node_modules.cosmiconfig/.test(file)));`;
        const loads = (...args) =>
          exec(folder, [process.execPath, '-e', code, '--', ...args], { HOME: folder });
        expect([loads(), loads('--rc', 'importer.yaml')]).to.eql(['false\n', 'true\n']);
      });
    });
  }
}

describe('the tarball', () => {
  const tool = (name) => join(ROOT, 'test/node_modules/.bin', name);

  it('passes publint', () => {
    expect(exec(base, [tool('publint'), '--strict', tarball()])).to.include('All good');
  });

  it('passes are-the-types-wrong', () => {
    expect(exec(base, [tool('attw'), tarball()])).to.include('No problems found');
  });

  it('holds the licences of what it bundles', () => {
    const notices = ['tar', '-xOzf', tarball(), 'package/dist/THIRD-PARTY-NOTICES.txt'];
    expect(exec(base, notices)).to.match(/^commander 14[^]*?Permission is hereby granted/m);
  });
});
