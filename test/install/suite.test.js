// From `std-cli new --suite` to a user's Tab, on a machine that has no std-cli and cannot fetch it.

import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { base, exec, tarball } from '../support/installing.js';
import { connect } from '../support/mcp.js';
import { needs, ROOT, sandbox, STD_CLI } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const SHELLS = {
  bash: 'bash --noprofile',
  zsh: 'zsh',
  fish: `fish -C 'function fish_prompt; echo "ready> "; end'`,
};

describe('a new suite', () => {
  const [folder, prefix] = [join(base, 'acme'), join(base, 'global')];
  const installed = join(prefix, 'lib/node_modules/acme');
  const npm = (...args) => exec(folder, ['npm', ...args]);
  const user = sandbox({ '.bashrc': '', '.zshrc': '' });
  user.env.PATH = `${join(prefix, 'bin')}:${user.env.PATH}`;

  before(() => {
    exec(base, [process.execPath, STD_CLI, 'new', 'acme', '--suite']);
    npm('install');
    expect(readFileSync(join(folder, 'package-lock.json'), 'utf8')).not.to.include(
      'node_modules/std-cli',
    );
    npm('install', tarball());
    npm('pack');
    const offline = ['--offline', '--cache', join(base, 'empty-cache')];
    npm('install', '--global', '--prefix', prefix, ...offline, './acme-0.1.0.tgz');
  });

  it('passes its own tests, which fail once its interface breaks', () => {
    npm('run', 'docs');
    expect(npm('test')).to.include('found no problems in 3 tools');
    const source = join(folder, 'src/fleet.ts');
    writeFileSync(source, readFileSync(source, 'utf8').replace('list: {', 'ls: {'));
    expect(() => npm('test')).to.throw(/the command list is gone/);
  });

  it('gives a user working tools, the shell script included', () => {
    expect(user.exec('acme').stdout).to.match(
      /^acme-fleet\t.*\tinstalled\nacme-usage\t.*\tinstalled\n$/,
    );
    expect(user.exec('acme-fleet', ['list', '--csv']).stdout).to.include('name,replicas\nweb,12');
    expect(JSON.parse(user.exec('acme-usage', ['--json']).stdout).kilobytes).to.be.a('number');
  });

  it('serves an agent, once the SDK that it names is installed', async () => {
    expect(user.exec('acme', ['mcp']).stderr).to.include(
      'npm install @modelcontextprotocol/server@2',
    );
    const scope = join(prefix, 'lib/node_modules/@modelcontextprotocol');
    mkdirSync(scope);
    symlinkSync(
      join(ROOT, 'packages/std-cli/node_modules/@modelcontextprotocol/server'),
      join(scope, 'server'),
    );
    const agent = await connect(user, [join(prefix, 'bin/acme'), 'mcp']);
    const [tools, { data }] = await Promise.all([agent.tools(), agent.call('acme-usage')]).finally(
      agent.close,
    );
    expect(tools).to.have.keys('acme-fleet_list', 'acme-usage');
    expect(data).to.have.keys('kilobytes', 'folder');
  });

  describe('after acme setup', () => {
    ['tmux', 'zsh', 'fish', 'man'].forEach(needs);
    closeTerminalsAfter(after);

    before(() => {
      const { stdout } = user.exec('acme', ['setup']);
      for (const [, file, lines] of stdout.matchAll(/add to ~\/(.*):\n((?: .*\n)+)/g)) {
        appendFileSync(user.path(file), lines);
      }
      for (const file of ['.bashrc', '.zshrc']) appendFileSync(user.path(file), "PS1='ready> '\n");
      // An upgrade, which completion must follow.
      const tool = join(installed, 'dist/fleet.js');
      writeFileSync(tool, readFileSync(tool, 'utf8').replace('list: {', 'lineup: {'));
    });

    it('has a man page that lists the tools', () => {
      expect(user.exec('bash', ['-ic', 'man acme']).stdout).to.match(/TOOLS\s+acme-fleet\(1\)/);
    });

    for (const [name, shell] of Object.entries(SHELLS)) {
      it(`completes at the first Tab in ${name}`, async () => {
        const term = await terminal(
          { ...user, path: (file) => user.path(`${name}-${file}`) },
          { shell },
        );
        term.type('acme-fleet li');
        term.press('Tab');
        term.enter('--csv');
        expect(await term.sees(/name,replicas/)).to.include('acme-fleet lineup --csv');
      });
    }
  });
});
