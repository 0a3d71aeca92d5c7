import { expect } from 'chai';
import { AWKWARD } from '../support/awkward.js';
import { sandbox, STD_CLI } from '../support/sandbox.js';
import { stdCli, tool } from '../support/std-cli.js';

describe('the std-cli command', () => {
  it('passes its own check, but for --suite, which is a flag of new and a file for check', () => {
    expect(stdCli(sandbox(), 'check', STD_CLI, '--allow', 'type:--suite')).to.include({
      status: 0,
      stderr: '',
    });
  });

  it('says what to do about a file that it cannot write or run', () => {
    const box = sandbox({ 'deploy.ts': '' });
    expect(stdCli(box, 'new', 'greet.cjs').stderr).to.include('name it .mjs or .ts');
    expect(stdCli(box, 'check', 'deploy.ts').stderr).to.include('name the built script');
  });
});

describe('std-cli new', () => {
  it('writes a tool that runs at once, and passes the check', () => {
    const box = sandbox();
    const description = `${AWKWARD} */ \${1}\\'`;
    expect(stdCli(box, 'new', 'bin/greet', '-d', description)).to.include({
      status: 0,
      stderr: '',
    });
    expect(box.exec(box.path('bin/greet.mjs'), ['Ada']).stdout).to.equal('Hello, Ada!\n');
    expect(box.node(['bin/greet.mjs', '-H'], { env: { COLUMNS: '120' } }).stdout)
      .to.include(`greet - ${description}`)
      .and.include('EXAMPLES');
    expect(box.node(['bin/greet.mjs', '-g', '--verbose']).status).to.equal(2);
    expect(stdCli(box, 'check', 'bin/greet.mjs').status).to.equal(0);
  });

  it('overwrites only with --force', () => {
    const box = sandbox({ 'greet.mjs': 'mine' });
    expect(stdCli(box, 'new', 'greet'))
      .to.include({ status: 1 })
      .and.property('stderr')
      .include('--force');
    expect(box.read('greet.mjs')).to.equal('mine');
    stdCli(box, 'new', 'greet', '--force');
    expect(box.read('greet.mjs')).to.include('stdGetOptions');
  });

  it('refuses a name that no command could have', () => {
    expect(stdCli(sandbox(), 'new', 'a */ b*').status).to.equal(2);
  });
});

describe('std-cli docs', () => {
  it('writes no starter or schema for a tool that reads no config file', () => {
    const box = sandbox({ 'a.mjs': tool([], { rc: false }) });
    expect(stdCli(box, 'docs', 'a.mjs', '--out', 'site').stdout).to.include('wrote 8 files');
    expect(box.node(['a.mjs', '--generate', 'rc']).stderr).to.include('reads no config file');
  });

  it('writes every document, and an index that keeps the other tools of the folder', () => {
    const box = sandbox({
      'a.mjs': tool([], { summary: 'One | two' }),
      'b.mjs': tool([], { rc: false }),
    });
    box.write('site/reference/b.json', box.node(['b.mjs', '--generate', 'json']).stdout);
    expect(stdCli(box, 'docs', 'a.mjs', '--out', 'site').status).to.equal(0);
    expect(box.read('site/index.md')).to.include('| [a](reference/a.md) | One \\| two |\n| [b](');
    const starts = {
      'man/man1/a.1': '.TH',
      'reference/a.md': '# a',
      'reference/a.json': '{',
      'completions/bash/a': '# Completion for bash',
      'completions/zsh/_a': '#compdef a',
      'completions/fish/a.fish': '# Completion for fish',
      'skills/a/SKILL.md': '---\nname: a\n',
      'config/a.rc': '## Defaults for a.',
      'config/a.schema.json': '{',
    };
    for (const [file, start] of Object.entries(starts)) {
      expect(box.read(`site/${file}`).startsWith(start), file).to.equal(true);
    }
  });
});
