import { basename } from 'node:path';
import { expect } from 'chai';
import { loadedBy } from '../support/loading.js';
import { toolBox } from '../support/sandbox.js';

describe('stdGetOptions', () => {
  it('prints a mistake to stderr, with a pointer to the help, and exits with 2', () => {
    expect(toolBox("cli.stdGetOptions('user=s')").run(['--usr'])).to.eql({
      status: 2,
      stdout: '',
      stderr:
        "doit: unknown option '--usr' (did you mean --user?)\nTry 'doit --help' for more information.\n",
    });
  });

  it('reports a UsageError that nobody catches as a mistake, wherever it is thrown', () => {
    const fail = "throw new cli.UsageError('too early')";
    const call = `cli.stdGetOptions({}, { commands: { go: { run: async () => { ${fail} } } } })`;
    const later = `cli.stdGetOptions({}, { commands: { go: {} } }); ${fail}`;
    for (const code of [call, `await ${call}.handled`, `${call}.handled`, later]) {
      expect(toolBox(code).run(['go']), code).to.include({
        status: 2,
        stderr: "doit: too early\nTry 'doit go --help' for more information.\n",
      });
    }
  });

  it("leaves a handler's failure to the author who catches it", () => {
    for (const type of ['Error', 'cli.UsageError']) {
      for (const call of ['stdGetOptions', 'parseOptions']) {
        const box = toolBox(`const run = async () => { throw new ${type}('no') };
          await cli.${call}({}, { commands: { go: { run } } }).handled.catch(() => {});
          setTimeout(() => console.log('went on'));`);
        expect(box.run(['go'])).to.eql({ status: 0, stdout: 'went on\n', stderr: '' });
      }
    }
  });

  it('prints warnings to stderr and goes on', () => {
    const { stdout, stderr } = toolBox("cli.stdGetOptions(); console.log('ran')", {
      '.doitrc': 'odd: 1',
    }).run();
    expect([stdout, stderr]).to.eql(['ran\n', "doit: warning: ~/.doitrc:1: unknown key 'odd'\n"]);
  });

  it('follows configure, which parseOptions does not', () => {
    const box =
      toolBox(`cli.configure('auto_abbrev'); console.log(cli.stdGetOptions('user=s').user);
      try { cli.parseOptions(['user=s']); } catch (error) { console.log(error.name); }`);
    expect(box.run(['--us', 'me']).stdout).to.equal('me\nUsageError\n');
  });

  it("reports an asynchronous handler's UsageError as a mistake, and leaves other errors alone", () => {
    const box = toolBox(`cli.stdGetOptions([], { commands: {
      mistake: { run: async () => { throw new cli.UsageError('no'); } },
      bug: { run: async () => { throw new RangeError('oops'); } },
    } });`);
    expect(box.run(['mistake'])).to.include({
      status: 2,
      stderr: "doit: no\nTry 'doit mistake --help' for more information.\n",
    });
    expect(box.run(['bug']))
      .to.include({ status: 1 })
      .and.property('stderr')
      .match(/RangeError: oops\n +at /);
  });

  it("throws errors that are the other module format's too", () => {
    const box =
      toolBox(`const other = (await import('node:module')).createRequire(import.meta.url)('std-cli');
      class Own extends cli.UsageError {}
      const error = new other.UsageError('');
      console.log(error instanceof cli.UsageError, error instanceof cli.CliExit, error instanceof Own, new Own('') instanceof Own);`);
    expect(box.run().stdout).to.equal('true false false true\n');
  });

  it('prints a mistake in colour where stderr has colour, and keeps its message plain', () => {
    const box =
      toolBox(`const options = { 'user=s': '', 'uses=s': '', 'size=s': { pattern: /^ 'a' $/ } };
      try { cli.parseOptions(options); } catch (error) { console.log(error.message); }
      cli.stdGetOptions(options);`);
    const marked = (...args) => {
      const { stdout, stderr } = box.run(args, { env: { FORCE_COLOR: '1' } });
      expect(stdout).not.to.include('\x1b');
      return stderr.replaceAll('\x1b[0m', '>').replaceAll('\x1b[', '<');
    };
    expect(marked('--use')).to.equal(
      "<1;31mdoit:> unknown option '<33m--use>' (did you mean <32m--user> or <32m--uses>?)\n" +
        "Try '<1;36mdoit --help>' for more information.\n",
    );
    expect(marked('--size', "it's")).to.include("/^ 'a' $/, but got '<33mit's>'");
    expect(marked('--use', '--no-color')).not.to.include('<');
  });
});

describe('what a run loads', () => {
  const loaded = (code, args) => loadedBy(toolBox(code, { '.doitrc': '--user me' }), args);
  const CALL = "cli.stdGetOptions('user=s')";

  it("is one of the library's files, and nothing slow of Node, to read an rc file", () => {
    expect(loaded(CALL).map((file) => basename(file))).to.eql(['index.cjs']);
  });

  it('is nothing slow of Node to import the toolkit', () => {
    expect(loaded(`${CALL}; script.verbosity()`).join()).not.to.include('NativeModule');
  });

  it('is no more for commands, a profile and hooks than for a flat tool', () => {
    const suite = "cli.defineSuite({ name: 'desk', rc: { profiles: true }, before() {} })";
    const code = `${suite}.stdGetOptions([], { commands: { go: { run() {} } } })`;
    const box = toolBox(code, { '.doitrc': '[profile live]\n-v' });
    expect(loadedBy(box, ['go', '--profile', 'live'])).to.eql(loaded(CALL));
  });

  it('has commander only for the help', () => {
    const hasCommander = (...args) =>
      loaded(CALL, args).some((file) => /node_modules.commander\b/.test(file));
    expect([hasCommander(), hasCommander('--version'), hasCommander('--bad')]).not.to.include(true);
    expect(hasCommander('--help')).to.equal(true);
  });
});

describe('usage', () => {
  const stderrOf = (call) => {
    const { status, stdout, stderr } = toolBox(
      `cli.stdGetOptions({ 'user=s': 'Who' }); ${call}; console.log('ran')`,
    ).run();
    expect([status, stdout]).to.eql([2, '']);
    return stderr;
  };

  it("has Pod::Usage's three levels", () => {
    expect(stderrOf('cli.usage({ verbose: 0 })')).to.equal(
      "Usage: doit [options]\nTry 'doit --help' for more information.\n",
    );
    expect(stderrOf("cli.usage('which?')")).to.match(
      /^doit: which\?\nUsage: doit \[options\]\n\nOptions:\n +--user TEXT +Who/,
    );
    expect(stderrOf("cli.usage({ message: 'which?', verbose: 2 })")).to.match(
      /^doit: which\?\nNAME\n[^]*EXIT STATUS/,
    );
  });

  it('works before any options are read', () => {
    expect(toolBox("cli.usage('no')").run())
      .to.include({ status: 2 })
      .and.property('stderr')
      .match(/^doit: no\nUsage: doit/);
  });
});

describe("an author's later import", () => {
  it('still follows the symlinks of pnpm after the library has looked at a pipe', () => {
    const store = 'store/node_modules';
    const files = {
      [`${store}/a/index.js`]: "require('b');",
      [`${store}/b/index.js`]: "console.log('found');",
    };
    const steps = ['cli.stdGetOptions()', 'for await (const line of script.inputLines());'];
    for (const step of steps) {
      const box = toolBox(`await import('./first.mjs'); ${step}; await import('a');`, {
        ...files,
        'first.mjs': '',
      });
      const line =
        'mkdir node_modules; ln -s ../store/node_modules/a node_modules; echo | node doit.mjs --rc <(echo -v)';
      expect(box.shell(line), step).to.eql({ status: 0, stdout: 'found\n', stderr: '' });
    }
  });
});
