import { expect } from 'chai';
import { AWKWARD } from '../support/awkward.js';
import { sandbox, STD_CLI } from '../support/sandbox.js';

const stdCli = (box, ...args) => box.node([STD_CLI, ...args]);
const tool = (options, settings = {}) =>
  `import { stdGetOptions } from 'std-cli'; stdGetOptions(${JSON.stringify(options)}, ${JSON.stringify(settings)})`;

describe('the std-cli command', () => {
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

describe('std-cli check', () => {
  it('finds each kind of inconsistency', () => {
    const box = sandbox({
      'a.mjs': tool(
        { 'l|league=s': 'L', 'top=i': 'T', 'told=s': '' },
        { manual: '# Options\n\n- `--told`: in -prose\n- `-g, --gone N`: G\n- `--no-top`, `-v`' },
      ),
      'b.mjs': tool(
        { 'h|host=s': 'H' },
        {
          configure: ['allow_preset_override'],
          commands: { go: { options: { 'l|limit=i': 'L', 'top=s@': '' } } },
        },
      ),
    });
    const { status, stderr } = stdCli(box, 'check', 'a.mjs', 'b.mjs');
    expect(status).to.equal(1);
    expect(stderr.replaceAll('std-cli: error: ', '').trim().split('\n')).to.eql([
      '-l means different things: --league in a; --limit in b go',
      '-h means different things: --help in a; --host in b',
      '--top has different types: integer in a; string list in b go',
      'b overrides the preset -h',
      'b go: --top has no help',
      'a: -g is documented but not accepted',
      'a: --gone is documented but not accepted',
      'found 7 problems',
    ]);
  });

  it('names what is not a std-cli tool', () => {
    const box = sandbox({ 'plain.mjs': 'console.log("null")' });
    expect(stdCli(box, 'check', 'plain.mjs').stderr).to.include("'plain.mjs' did not answer");
    expect(stdCli(box, 'check', 'gone.mjs').stderr).to.include("'gone.mjs': no such file");
  });
});

describe('std-cli docs', () => {
  it('writes every document, and an index', () => {
    const box = sandbox({ 'a.mjs': tool([], { summary: 'One | two' }) });
    expect(stdCli(box, 'docs', 'a.mjs', '--out', 'site').status).to.equal(0);
    expect(box.read('site/index.md')).to.include('| [a](reference/a.md) | One \\| two |');
    const starts = {
      'man/man1/a.1': '.TH',
      'reference/a.md': '# a',
      'reference/a.json': '{',
      'completions/bash/a': '# Completion for bash',
      'completions/zsh/_a': '#compdef a',
      'completions/fish/a.fish': '# Completion for fish',
    };
    for (const [file, start] of Object.entries(starts)) {
      expect(box.read(`site/${file}`).startsWith(start), file).to.equal(true);
    }
  });
});
