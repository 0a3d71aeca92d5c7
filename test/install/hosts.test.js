// Uses the package where Node is not its usual self: under test runners, Yarn's Plug'n'Play, and as
// a single executable.

import { copyFileSync, cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { base, exec, project, tarball } from '../support/installing.js';

const OPTIONS = "{ 'top=i': { help: 'Rows, 行', default: 1 } }";
const TOOLS = {
  'doit.mjs': `import { stdGetOptions } from 'std-cli';
    console.log(stdGetOptions(${OPTIONS}).top);`,
  'doit.mts': `import { stdGetOptions } from 'std-cli';
    enum Base { Ten = 10 }
    console.log(stdGetOptions(${OPTIONS}).top.toString(Base.Ten));`,
  'doit.sh': `#!/usr/bin/env bash
# std-cli:
#   options:
#     top=i: Rows
eval "$(std-cli getopt "$0" -- "$@" || echo exit 1)"
echo "$opt_top"
`,
};

describe('under a test runner', () => {
  const TESTS = `
    const parse = (argv, env = {}) => parseOptions(${OPTIONS}, { name: 'doit', argv, env });
    const mistakeOf = (...args) => {
      try { parse(...args); } catch (error) { assert.ok(error instanceof UsageError, error); return error.message; }
    };
    it('gives mistakes as they are in production', () => {
      assert.match(mistakeOf(['--rc', 'nowhere']), /nowhere: cannot read it: no such file or directory$/);
      assert.match(mistakeOf(['--top', '2', '--save-defaults'], { HOME: 'doit.mjs/home' }), /: not a directory$/);
    });
    it('follows an import, and shows the help and the manual', () => {
      assert.equal(parse(['--rc', 'importer.yaml']).top, 7);
      for (const flag of ['--help', '--man']) {
        assert.throws(() => parse([flag]), (error) => error instanceof CliExit && error.output.includes('Rows, 行'));
      }
    });
    it('gives the failure of a program', () =>
      assert.rejects(run('no-such-program'), (error) => error instanceof RunError && error.status === 127));
    for (const file of ${JSON.stringify(Object.keys(TOOLS))}) {
      it('runs ' + file, async () => {
        const result = await runTool(file, [], { files: { '.doitrc': '--top 3' } });
        assert.deepEqual(result, { status: 0, stdout: '3\\n', stderr: '' });
      });
    }`;
  const IMPORTS = `import assert from 'node:assert/strict';
    import { CliExit, parseOptions, UsageError } from 'std-cli';
    import { run, RunError } from 'std-cli/script';
    import { runTool } from 'std-cli/testing';`;
  const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');
  const FILES = {
    ...TOOLS,
    'importer.yaml': '$import: team.yaml\n',
    'team.yaml': 'top: 7\n',
    'globals.test.cjs': REQUIRES + TESTS,
    'globals.test.mjs': IMPORTS + TESTS,
    'node.test.mjs': `import { it } from 'node:test'; ${IMPORTS + TESTS}`,
  };
  const JEST = ['node_modules/jest/bin/jest.js', '--testTimeout=60000', '--testMatch'];
  const RUNNERS = {
    Jest: [...JEST, '**/globals.test.cjs'],
    'Jest, with ES modules': ['--experimental-vm-modules', ...JEST, '**/globals.test.mjs'],
    Vitest: [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--globals',
      '--testTimeout=60000',
      'globals.test.mjs',
    ],
    mocha: [
      'node_modules/mocha/bin/mocha.js',
      '--timeout=60000',
      '--import=tsx',
      'globals.test.mjs',
    ],
    'node:test': ['--import', 'tsx', '--test', 'node.test.mjs'],
  };
  let folder;

  before(() => {
    folder = project('runners', FILES, ['jest@30', 'vitest@4', 'mocha@12', 'tsx@4']);
  });

  for (const [runner, args] of Object.entries(RUNNERS)) {
    // Each of these fails where it finds no test.
    it(`works with ${runner}`, () => void exec(folder, [process.execPath, ...args]));
  }
});

describe("under Yarn's Plug'n'Play", () => {
  const folder = join(base, 'plug-n-play');
  const FILES = {
    ...TOOLS,
    'package.json': '{ "name": "my-tools", "version": "3.2.1" }',
    'yarn.lock': '',
    'doit.cjs': `console.log(require('std-cli').stdGetOptions(${OPTIONS}).top);`,
    'importer.yaml': '$import: team.yaml\n',
    'team.yaml': 'top: 7\n',
    'test.mjs': `import { runTool } from 'std-cli/testing';
      console.log(JSON.stringify(await runTool(process.argv[2], ['--top', '3'])));`,
  };
  let yarn;

  before(() => {
    const program = join(project('yarn', {}, ['@yarnpkg/cli-dist@4']), 'node_modules/.bin/yarn');
    const registry = exec(base, ['npm', 'config', 'get', 'registry']).trim();
    const env = {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_GLOBAL_FOLDER: join(base, 'yarn-cache'),
      YARN_ENABLE_TELEMETRY: '0',
      YARN_NODE_LINKER: 'pnp',
    };
    yarn = (...args) => exec(folder, [program, ...args], env);
    mkdirSync(folder);
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
    yarn('add', `std-cli@file:${tarball()}`);
  });

  for (const file of ['doit.mjs', 'doit.cjs']) {
    it(`${file} reads an import, and shows its help and its version`, () => {
      expect(yarn('node', file, '--rc', 'importer.yaml')).to.equal('7\n');
      expect(yarn('node', file, '--help')).to.include('Rows, 行');
      expect(yarn('node', file, '--version')).to.equal('doit v3.2.1\n');
    });
  }

  for (const file of ['doit.mjs', 'doit.sh']) {
    it(`runTool runs ${file}`, () => {
      const result = JSON.parse(yarn('node', 'test.mjs', file));
      expect(result).to.eql({ status: 0, stdout: '3\n', stderr: '' });
    });
  }
});

describe('a tool that @vercel/nft has traced', () => {
  const FILES = {
    'doit.mjs': TOOLS['doit.mjs'],
    'doit.cjs': `console.log(require('std-cli').stdGetOptions(${OPTIONS}).top);`,
    'trace.cjs': `require('@vercel/nft').nodeFileTrace([process.argv[2]])
      .then(({ fileList }) => console.log(JSON.stringify([...fileList])));`,
  };
  let folder;
  before(() => (folder = project('traced', FILES, ['@vercel/nft@1'])));

  for (const entry of ['doit.mjs', 'doit.cjs']) {
    it(`runs from the files found for ${entry} alone`, () => {
      const home = mkdtempSync(join(base, 'alone-'));
      for (const file of JSON.parse(exec(folder, [process.execPath, 'trace.cjs', entry]))) {
        cpSync(join(folder, file), join(home, file));
      }
      writeFileSync(join(home, '.doitrc'), '$import: team.yaml\n');
      writeFileSync(join(home, 'team.yaml'), 'top: 7\n');
      const run = (...args) => exec(home, [process.execPath, entry, ...args], { HOME: home });
      expect(run()).to.equal('7\n');
      expect(run('--help')).to.include('Rows, 行');
    });
  }
});

describe('a single executable', () => {
  const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
  const FILES = {
    'main.mjs': `import { stdGetOptions } from 'std-cli';
      process.on('exit', () => process.env.PEAK && console.log(process.resourceUsage().maxRSS));
      console.log(stdGetOptions(${OPTIONS}, { version: process.env.GIVEN }).top);`,
    'sea.json':
      '{ "main": "main.cjs", "output": "sea.blob", "disableExperimentalSEAWarning": true }',
  };
  let home;
  const run = ([command, ...args], env) =>
    exec(home, [command, ...args], {
      HOME: home,
      PATH: join(home, 'bin') + delimiter + process.env.PATH,
      ...env,
    });

  before(function () {
    // Elsewhere, the copy of Node has to be signed again.
    if (process.platform !== 'linux') this.skip();
    const folder = project('executable', FILES, ['esbuild@0.28', 'postject@1.0.0-alpha.6']);
    const bin = (name, ...args) => exec(folder, [`node_modules/.bin/${name}`, ...args]);
    home = mkdtempSync(join(base, 'alone-'));
    const binary = join(home, 'bin/doit');
    mkdirSync(join(home, 'bin'));
    copyFileSync(process.execPath, binary);
    bin('esbuild', 'main.mjs', '--bundle', '--platform=node', '--outfile=main.cjs');
    exec(folder, [process.execPath, '--experimental-sea-config', 'sea.json']);
    bin('postject', binary, 'NODE_SEA_BLOB', 'sea.blob', '--sentinel-fuse', FUSE);

    symlinkSync('doit', join(home, 'bin/alias'));
    writeFileSync(join(home, '.doitrc'), 'top: 7\n');
    // What lies around the user, or around the binary, says nothing of the tool.
    writeFileSync(
      join(home, 'package.json'),
      '{ "version": "9.9.9", "bin": { "other": "doit.js" } }',
    );
    writeFileSync(join(home, 'doit.js'), '');
  });

  it('reads its rc file and its arguments', () => {
    expect([run(['doit']), run(['bin/doit', '--top', '2'])]).to.eql(['7\n', '2\n']);
  });

  it('has the name that it was started by, and only the version that it was given', () => {
    for (const command of ['doit', 'bin/doit', join(home, 'bin/doit')]) {
      expect(run([command, '--version'])).to.equal('doit (no version)\n');
    }
    expect(run(['alias', '--version'], { GIVEN: '1.2.3' })).to.equal('alias v1.2.3\n');
  });

  it('shows its help and its manual without reading itself', () => {
    const peakOf = (text) => Number(text.trim().split('\n').at(-1));
    const usual = peakOf(run(['bin/doit'], { PEAK: '1' }));
    for (const flag of ['--help', '--man']) {
      const text = run(['bin/doit', flag], { PEAK: '1' });
      expect(text).to.include('Rows, 行');
      expect(peakOf(text)).to.be.below(usual * 1.5);
    }
  });
});
