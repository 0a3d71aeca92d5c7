import { expect } from 'chai';
import { parseOptions } from 'std-cli';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const OPTIONS = "{ 'e|env=s': {}, 't|token=s': { secret: true, env: 'TOKEN' }, 'n|dry-run': {} }";
const DELETE = "effect: 'destructive', args: { '<service>': '' }";
const COMMANDER = `const { program } = await import('commander');
  program.option('-e, --env <name>').option('-t, --token <text>').option('-n, --dry-run');`;

/** Each prints `deleted` as its work. */
const KINDS = {
  'a handler': [
    `cli.stdGetOptions(${OPTIONS}, { commands: { delete: { ${DELETE}, run: () => console.log('deleted') } } })`,
    ['delete'],
  ],
  'no handler': [`cli.stdGetOptions(${OPTIONS}, { ${DELETE} }); console.log('deleted')`, []],
  'a commander action': [
    `${COMMANDER} program.command('delete <service>').action(() => console.log('deleted'));
    (await import('std-cli/commander')).standardize(program, {
      details: { token: { secret: true } }, commands: { delete: { effect: 'destructive' } },
    }).parse()`,
    ['delete'],
  ],
};

for (const [kind, [code, path]] of Object.entries(KINDS)) {
  describe(`a destructive command with ${kind}`, () => {
    const box = toolBox(code, { '.doitrc': '--env prod\n--token hunter2\n' });
    const typed = ['doit', ...path, 'web'].join(' ');

    it('takes no answer from a pipe, and asks nothing under --yes or --dry-run', () => {
      expect(box.run([...path, 'web'], { input: 'y\n' })).to.eql({
        status: 1,
        stdout: '',
        stderr: `doit: error: cannot ask 'Run ${typed}?', because stdin is not a terminal; give --yes to go ahead\n`,
      });
      for (const flag of ['-y', '-n']) {
        expect(box.run([...path, 'web', flag]).stdout).to.equal('deleted\n');
      }
    });

    describe('on a terminal', () => {
      needs('tmux');
      closeTerminalsAfter(afterEach);

      it('shows what was saved, and goes on only after a yes', async () => {
        const term = await terminal(box);
        const line = `node doit.mjs ${path} web; echo status$?`;
        term.enter(line);
        expect((await term.sees(/\[y\/N\]/)).replace(/ +$/gm, '')).to.include(
          `About to run: ${typed}\n  --env prod (from ~/.doitrc:1)\n  --token ******** (from ~/.doitrc:2)\nContinue? [y/N]`,
        );
        term.press('Enter');
        expect(await term.sees(/cancelled\s+status1/)).not.to.include('deleted');
        term.enter(line);
        await term.sees(/status1[^]*\[y\/N\]/);
        term.enter('perhaps');
        await term.sees(/expected yes or no.*\nContinue\? \[y\/N\]/);
        term.enter('y');
        await term.sees(/deleted\s+status0/);
      });
    });
  });
}

describe('a confirmation', () => {
  const tool = (settings, files, options = OPTIONS) =>
    toolBox(`cli.stdGetOptions(${options}, { ${DELETE}, ${settings} })`, files);

  it('has the question that confirm gives, which --show-question prints in place of the work', () => {
    const box = tool(
      "confirm: ({ service }) => `Delete ${service}?`, run: () => console.log('ran')",
    );
    expect(
      box.run(['my web', '--show-question', '--yes'], { env: { TOKEN: 'hunter2' } }).stdout,
    ).to.equal(
      "About to run: doit 'my web' --yes\n  --token ******** (from $TOKEN)\nDelete my web?\n",
    );
  });

  it('is left to the handler by confirm: false, whose own confirm then heeds --yes', () => {
    const box = tool(
      "confirm: false, async run() { console.log('began'); await script.confirm('Sure?'); }",
    );
    expect(box.run(['web'])).to.include({ status: 1, stdout: 'began\n' });
    expect(box.run(['web', '--yes'])).to.include({ status: 0, stdout: 'began\n' });
  });

  it("comes before every hook, and never from a file, not even by a tool's own --yes", () => {
    for (const options of ['[]', "['yes']"]) {
      const box = tool(
        "before: () => console.log('began'), envPrefix: 'DOIT'",
        { '.doitrc': '--yes' },
        options,
      );
      expect(box.run(['web'], { env: { DOIT_YES: '1' } })).to.include({ status: 1, stdout: '' });
      expect(box.run(['web', '--yes'])).to.include({ status: 0, stdout: 'began\n' });
    }
  });

  it('is a mistake to leave out where parseOptions would call the handler', () => {
    const settings = { effect: 'destructive', env: {}, run() {} };
    expect(() => parseOptions([], { ...settings, argv: [] })).to.throw('give --yes');
    expect(parseOptions([], { ...settings, argv: ['--yes'] })).to.eql({ verbose: 0, _: [] });
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('survives Ctrl-Z, and ends at Ctrl-C with the work undone', async () => {
      const term = await terminal(tool("run: () => console.log('deleted')"));
      term.enter('node doit.mjs web');
      await term.sees(/\[y\/N\]/);
      term.press('C-z');
      await term.sees(/Stopped[^]*ready>/);
      term.enter('fg');
      await term.sees(/fg[^]*\[y\/N\]/);
      term.press('C-c');
      await term.sees(/fg[^]*ready>/);
      term.enter('echo status$?');
      expect(await term.sees(/status130/)).not.to.include('deleted');
    });
  });
});

describe('what the hooks are told', () => {
  const HOOKS = `const suite = cli.defineSuite({ name: 'acme', options: { 'p|pin=s': { secret: true } },
    before: (_, about) => console.log(JSON.stringify(about)),
    after: (_, { commandLine, status }) => console.log(commandLine, status) });`;

  for (const code of [
    "suite.stdGetOptions([], { commands: { db: { commands: { move: { effect: 'write', run() {} } } } } })",
    `${COMMANDER} program.command('db').command('move [to]').action(() => {});
    (await import('std-cli/commander')).standardize(program, { suite, commands: { 'db move': { effect: 'write' } } }).parse()`,
  ]) {
    it(`is the tool, the command, its effect and a masked line, in ${code.slice(0, 19)}`, () => {
      const { stdout } = toolBox(HOOKS + code).run([
        'db',
        'move',
        'a b',
        '-p12',
        '--pin=hunter2',
        '--pin',
        '7',
      ]);
      const commandLine = "doit db move 'a b' -p******** --pin=******** --pin ********";
      const about = { tool: 'doit', command: 'db move', effect: 'write', commandLine };
      expect(stdout).to.equal(`${JSON.stringify(about)}\n${commandLine} 0\n`);
    });
  }
});
