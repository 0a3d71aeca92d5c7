import { expect } from 'chai';
import { shellBox, shellScript } from '../support/shell-tools.js';
import { stdCli, tool } from '../support/std-cli.js';

const manifest = (...tools) =>
  JSON.stringify({
    bin: { acme: 'acme.mjs', ...Object.fromEntries(tools.map((name) => [name, `${name}.mjs`])) },
  });

function suiteBox(tools, others = []) {
  const box = shellBox({
    'package.json': manifest(...tools),
    'suite.mjs': `import { defineSuite } from 'std-cli';
      export const acme = defineSuite({ name: 'acme', tools: ${JSON.stringify(others)} });`,
    'acme.mjs': `#!/usr/bin/env node
      import { runSuite } from 'std-cli/suite'; import { acme } from './suite.mjs'; runSuite(acme);`,
    'fleet.mjs': tool([], { summary: 'Manage the fleet' }),
    'broken.mjs': 'throw new Error("no db")',
    'bin/far': shellScript('summary: From another repository'),
  });
  const files = () =>
    box.shell('find .local .config -type f | sort').stdout.split('\n').filter(Boolean);
  return {
    box,
    files,
    acme: (...args) => box.exec('./acme.mjs', args, { env: { SHELL: '/bin/zsh' } }),
  };
}

describe("a suite's own command", () => {
  it('lists the tools, and says which are broken or not installed', () => {
    const { status, stdout, stderr } = suiteBox(['fleet', 'broken'], ['far', 'gone']).acme(
      '--json',
    );
    expect(JSON.parse(stdout)).to.eql([
      { name: 'broken', status: 'broken' },
      { name: 'far', summary: 'From another repository', status: 'installed' },
      { name: 'fleet', summary: 'Manage the fleet', status: 'installed' },
      { name: 'gone', status: 'not installed' },
    ]);
    expect(stderr).to.match(/broken is broken: [^]*no db/);
    expect(status).to.equal(0);
  });

  it('is getopt for a shell script', () => {
    const { box } = suiteBox([]);
    const script = shellScript('options:\n  n|name=s: Who', 'echo "$opt_name"');
    box.write('prune', script.replace('std-cli getopt', './acme.mjs getopt'), 0o755);
    expect(box.run(['-n', 'Ada'])).to.eql({ status: 0, stdout: 'Ada\n', stderr: '' });
  });
});

describe('setup', () => {
  it("installs each tool's files once, leaves the user's own alone, and takes its own away", () => {
    const { box, files, acme } = suiteBox(['fleet']);
    const mine = '.config/fish/completions/fleet.fish';
    box.write(mine, 'mine');
    box.write('.zshrc', '# mine\n');

    const { stdout, stderr } = acme('setup');
    expect(stdout)
      .to.include('wrote ~/.local/share/man/man1/fleet.1')
      .and.match(/add to ~\/.zshrc:\n +fpath=/);
    expect(stderr).to.include(`left ~/${mine} alone`);
    expect(files()).to.have.lengthOf(8);
    expect(box.read('.local/share/man/man1/acme.1')).to.match(/TOOLS[^]*fleet[^]*Manage the fleet/);
    expect(box.read('.zshrc')).to.equal('# mine\n');

    box.write('.zshrc', stdout.split('.zshrc:')[1]);
    expect(acme('setup').stdout).to.equal('acme: all is up to date\n');

    // The files of a tool that the suite no longer has go too.
    box.write('package.json', manifest());
    expect(acme('setup', '--remove').status).to.equal(0);
    expect(files()).to.eql([mine]);
    expect(box.read(mine)).to.equal('mine');
  });

  it('keeps the files of a tool that breaks, and says where a command has another name', () => {
    const { box, files, acme } = suiteBox([]);
    const bin = { acme: 'acme.mjs', 'acme-fleet': 'fleet.mjs', typed: 'inner.mjs' };
    box.write('package.json', JSON.stringify({ bin }));
    box.write('inner.mjs', tool([], { name: 'inner' }));
    expect(acme('setup').stderr).to.include('typed is named inner');
    box.write('fleet.mjs', 'throw new Error("no db")');
    expect(acme('setup').status).to.equal(1);
    expect(files()).to.include('.local/share/man/man1/acme-fleet.1');
  });

  it('serves a single tool, in the XDG folders, and goes on past a broken one', () => {
    const { box } = suiteBox([]);
    Object.assign(box.env, { XDG_DATA_HOME: box.path('data'), XDG_CONFIG_HOME: box.path('conf') });
    expect(stdCli(box, 'setup', 'broken.mjs', 'fleet.mjs').status).to.equal(1);
    expect(box.read('data/zsh/site-functions/_fleet')).to.match(/^#compdef fleet/);
    expect(box.read('conf/fish/completions/fleet.fish')).to.include('--generate fish');
  });
});

describe('std-cli new --suite', () => {
  it('writes nothing if one of its files exists, or the name cannot be a command', () => {
    const box = shellBox({ 'acme/src/suite.ts': 'mine' });
    expect(stdCli(box, 'new', 'acme', '--suite').stderr).to.include('--force');
    expect(box.shell('find acme -type f').stdout).to.equal('acme/src/suite.ts\n');
    expect(stdCli(box, 'new', "a'b", '--suite').status).to.equal(2);
  });
});
