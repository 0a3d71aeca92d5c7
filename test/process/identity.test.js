import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { LIBRARY, ROOT, sandbox } from '../support/sandbox.js';

const CODE = "import { stdGetOptions } from 'std-cli'; stdGetOptions();";

describe("a tool's name and version", () => {
  let box;
  before(() => {
    box = sandbox({
      'package.json': '{"name": "the-users-project", "version": "9.9.9"}',
      'app/package.json':
        '{"name": "app", "version": "1.2.3", "type": "module", "bin": {"doit": "./dist/cli.js"}, "main": "dist/cli.js"}',
      'app/dist/package.json': '{"type": "module"}',
      'app/dist/cli.js': CODE,
      'app/dist/other.js': CODE,
      'app/src/cli.ts': CODE,
      'pm2/package.json': '{"name": "pm2", "version": "6.0.0"}',
      'pm2/lib/ProcessContainerFork.js': 'import(process.env.pm_exec_path)',
      'scoped/package.json': '\ufeff{"name": "@team/scoped", "version": "2.0.0", "bin": "cli.cjs"}',
      'scoped/cli.cjs': "require('std-cli').stdGetOptions();",
    });
    mkdirSync(box.path('.bin'));
    symlinkSync('../app/dist/cli.js', box.path('.bin/doit'));
    symlinkSync('../app/dist/cli.js', box.path('.bin/alias'));
    symlinkSync('app', box.path('linked'));
  });

  const starts = {
    'by an npm symlink': [['.bin/doit'], 'doit v1.2.3'],
    "by the user's own symlink": [['.bin/alias'], 'alias v1.2.3'],
    'by path, as the shims of pnpm and Windows do': [['.bin/../linked/dist/cli.js'], 'doit v1.2.3'],
    'without its extension': [['app/dist/cli'], 'doit v1.2.3'],
    'by its folder': [['app'], 'doit v1.2.3'],
    'under tsx': [
      [join(ROOT, 'test/node_modules/tsx/dist/cli.mjs'), 'app/src/cli.ts'],
      'doit v1.2.3',
    ],
    'as a script that is no bin': [['app/dist/other.js'], 'other v1.2.3'],
    'from require, in a scoped package': [['scoped/cli.cjs'], 'scoped v2.0.0'],
    'under node -e': [['--input-type=module', '-e', CODE, '--'], 'node (no version)'],
  };
  for (const [how, [args, expected]] of Object.entries(starts)) {
    it(`are right when it starts ${how}`, () => {
      expect(box.node([...args, '--version'])).to.eql({
        status: 0,
        stdout: `${expected}\n`,
        stderr: '',
      });
    });
  }

  it('are right under pm2, and in a child that inherits its variable', () => {
    const env = { pm_exec_path: box.path('app/dist/cli.js') };
    const version = (script) => box.node([script, '--version'], { env }).stdout;
    expect(version('pm2/lib/ProcessContainerFork.js')).to.equal('doit v1.2.3\n');
    expect(version('scoped/cli.cjs')).to.equal('scoped v2.0.0\n');
  });

  it("do without a package.json that Node's permission model hides", () => {
    const entry = JSON.stringify(join(LIBRARY, 'dist/index.cjs'));
    box.write('app/lone/lone.cjs', `require(${entry}).stdGetOptions();`);
    const flags = [
      process.allowedNodeEnvironmentFlags.has('--permission')
        ? '--permission'
        : '--experimental-permission',
      ...[box.path('app/lone'), LIBRARY].map((folder) => `--allow-fs-read=${folder}/*`),
      '--no-warnings',
    ];
    expect(box.node([...flags, 'app/lone/lone.cjs', '--version'])).to.eql({
      status: 0,
      stdout: 'lone (no version)\n',
      stderr: '',
    });
  });
});
