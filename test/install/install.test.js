// Installs the package as users do, far from the checkout, and uses every part of it from there.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { LIBRARY, ROOT } from '../support/sandbox.js';

const base = mkdtempSync(join(tmpdir(), 'std-cli-install-'));
process.on('exit', () => rmSync(base, { recursive: true, force: true }));

const TOOL = `const opts = stdGetOptions({ 'top=i': { help: 'Rows, 行', default: 1 } }, { manual: '# Notes\\n\\nBy **hand**.' });
  say(anyDump({ top: opts.top.toFixed(), adopts: typeof standardize }));`;
const IMPORTS = `import { stdGetOptions } from 'std-cli';
  import { anyDump, say } from 'std-cli/script';
  import { standardize } from 'std-cli/commander';`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');

const FILES = {
  'package.json': '{ "name": "my-tools", "version": "3.2.1" }',
  '.doitrc': 'top: 7\n',
  'doit.mjs': IMPORTS + TOOL,
  'doit.cjs': REQUIRES + TOOL,
  'doit.mts': IMPORTS + TOOL,
  'doit.cts': IMPORTS + TOOL,
};

/** Gives stdout, and fails with all the output unless the status is 0. */
function exec(cwd, [command, ...args], env = {}) {
  // A package manager hands its scripts variables that would point the next one at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_registry)|pnpm_|NODE_PATH$)/.test(name),
  );
  const options = { cwd, encoding: 'utf8', env: { ...Object.fromEntries(inherited), ...env } };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  expect(status, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`).to.equal(0);
  return stdout;
}

function worksAsTool(folder, file) {
  const run = (...args) => exec(folder, [process.execPath, file, ...args], { HOME: folder });
  expect(run()).to.equal("doit: top: '7'\nadopts: function\n\n");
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

function tarball() {
  const file = join(base, 'std-cli.tgz');
  if (existsSync(file)) return file;
  const printed = exec(LIBRARY, ['npm', 'pack', '--silent', '--pack-destination', base]);
  renameSync(join(base, printed.trim()), file);
  return file;
}

const MANAGERS = {
  npm: (source) => ['npm', 'install', '--no-audit', '--no-fund', source],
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

      for (const entry of ['doit.mjs', 'doit.cjs']) {
        for (const [format, bundle] of Object.entries({ esm: 'doit.mjs', cjs: 'doit.cjs' })) {
          it(`works from ${entry} bundled into one ${format} file`, () => {
            const alone = mkdtempSync(join(base, 'bundle-'));
            writeFileSync(join(alone, '.doitrc'), FILES['.doitrc']);
            const { warnings } = buildSync({
              entryPoints: [join(folder, entry)],
              outfile: join(alone, bundle),
              ...{ bundle: true, platform: 'node', format, logLevel: 'silent' },
            });
            expect(warnings).to.eql([]);
            worksAsTool(alone, bundle);
          });
        }
      }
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
