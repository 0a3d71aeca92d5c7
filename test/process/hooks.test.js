import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, parse } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

describe('hooks around a handler', () => {
  let calls;
  beforeEach(() => (calls = []));
  const hooks = (name, fails) => ({
    async before() {
      await null;
      calls.push(`before ${name}`);
      if (fails === 'before') throw new Error(name);
    },
    async after(values, { status, error }) {
      await null;
      calls.push(`after ${name} ${status} ${error?.message ?? '-'}`);
      if (fails === 'after') throw new Error(name);
    },
  });
  const run = () => void calls.push('run');

  it("run outermost first, and back out, with the suites' outside the tool's", async () => {
    const using = defineSuite({
      name: 'desk',
      extends: defineSuite({ name: 'acme', ...hooks('acme') }),
      ...hooks('desk'),
    });
    await parse([], 'go', { using, ...hooks('tool'), commands: { go: { ...hooks('go'), run } } })
      .handled;
    const names = ['acme', 'desk', 'tool', 'go'];
    expect(calls).to.eql([
      ...names.map((name) => `before ${name}`),
      'run',
      ...names.reverse().map((name) => `after ${name} 0 -`),
    ]);
  });

  it('leave each level that was entered when one fails', async () => {
    const using = defineSuite({ name: 'desk', ...hooks('desk') });
    const settings = {
      using,
      ...hooks('tool', 'before'),
      commands: { go: { ...hooks('go'), run } },
    };
    expect(await parse([], 'go', settings).handled.catch(String)).to.equal('Error: tool');
    expect(calls).to.eql(['before desk', 'before tool', 'after tool 1 tool', 'after desk 1 tool']);
  });

  it('count a failing after as a failure, unless the work has failed already', async () => {
    const using = defineSuite({ name: 'desk', ...hooks('desk') });
    expect(
      await parse([], '', { using, ...hooks('tool', 'after'), run }).handled.catch(String),
    ).to.equal('Error: tool');
    expect(calls.at(-1)).to.equal('after desk 1 tool');

    const warnings = [];
    const settings = {
      ...hooks('tool', 'after'),
      run: () => Promise.reject(new Error('work')),
      onWarning: (text) => warnings.push(text),
    };
    expect(await parse([], '', settings).handled.catch(String)).to.equal('Error: work');
    expect(warnings).to.eql(['an after hook failed too: tool']);
  });

  it('do not run for a request or a mistake', () => {
    const note = () => calls.push('hook');
    const settings = { using: defineSuite({ name: 'desk', before: note, after: note }), run };
    for (const line of ['--help', '--version', '--show-config']) output([], line, settings);
    mistake([], '--oops', settings);
    parse([], '', { ...settings, dispatch: false });
    expect(calls).to.eql([]);
  });

  it("call a tool's own run when no command is named", () => {
    const settings = { run: ({ command }) => calls.push(command), commands: { go: {} } };
    parse([], '', settings);
    parse([], 'go', settings);
    expect(calls).to.eql(['']);
  });

  it('leave the key handled to a tool that has no handler', () => {
    const using = defineSuite({ name: 'desk', before() {} });
    expect(parse(['handled'], '--handled', { using }).handled).to.equal(true);
    expect(() => parse(['handled'], '', { run })).to.throw(
      TypeError,
      'already has the key handled',
    );
  });
});

describe('after, in a real process', () => {
  const AUDIT = "(values, { status, error }) => console.log('after', status, error?.message)";
  const tool = (code, after = AUDIT) =>
    toolBox(
      `const { stdGetOptions } = cli.defineSuite({ name: 'desk', before: () => console.log('before'), after: ${after} });\n${code}`,
    ).run();

  const ENDINGS = {
    '': [0, 'undefined'],
    'process.exitCode = 3': [3, 'undefined'],
    'process.exit(4)': [4, 'undefined'],
    "throw new Error('bug')": [1, 'bug'],
    "throw Object.assign(new Error('child'), { exitCode: 9 })": [1, 'child'],
    "throw new cli.UsageError('wrong')": [2, 'wrong'],
    "throw new script.ScriptError('gone', { status: 5 })": [5, 'gone'],
  };
  for (const [ending, [status, message]] of Object.entries(ENDINGS)) {
    it(`runs once for '${ending}', with or without a handler`, () => {
      const work = `console.log('work'); ${ending}`;
      for (const code of [
        `stdGetOptions(); ${work}`,
        `stdGetOptions([], { async run() { await null; ${work} } })`,
      ]) {
        expect(tool(code), code).to.include({
          status,
          stdout: `before\nwork\nafter ${status} ${message}\n`,
        });
      }
    });
  }

  for (const hiding of [
    'process.exit(0)',
    'process.exitCode = 0',
    "throw new cli.CliExit(0, '')",
  ]) {
    it(`cannot hide a failure by ${hiding}`, () => {
      const after = `() => { ${hiding} }`;
      expect(tool("stdGetOptions(); throw new Error('bug')", after).status).to.equal(1);
      expect(tool('stdGetOptions(); process.exitCode = 3', after).status).to.equal(3);
      expect(tool('stdGetOptions([], { run() { process.exitCode = 3 } })', after).status).to.equal(
        3,
      );
      expect(
        tool("stdGetOptions([], { run() { throw new Error('bug') } })", after).status,
      ).to.equal(1);
    });
  }

  it('is told the status of a signal that interruptSignal has taken', () => {
    const work = `const signal = script.interruptSignal(); process.kill(process.pid, 'SIGINT');
      await (await import('node:timers/promises')).setTimeout(60_000, 0, { signal });`;
    for (const code of [
      `stdGetOptions([], { async run() { ${work} } })`,
      `stdGetOptions(); ${work}`,
    ]) {
      expect(tool(code).stdout, code).to.match(/^before\nafter 130 .*\n$/);
    }
  });

  it('fails a tool whose work succeeded', () => {
    const { status, stderr } = tool(
      'stdGetOptions()',
      "() => { throw new script.ScriptError('no log') }",
    );
    expect(status).to.equal(1);
    expect(stderr).to.match(/^doit: .*no log\n$/);
  });

  it('must be synchronous where there is no handler, as before must', () => {
    for (const code of [
      'stdGetOptions([], { async after() {} })',
      'stdGetOptions([], { async before() {} })',
    ]) {
      const { status, stdout, stderr } = tool(`${code}; console.log('work')`);
      expect(status).to.equal(1);
      expect(stdout).to.not.match(/^work$/m);
      expect(stderr).to.include("put the tool's work in a run function");
    }
    expect(tool('stdGetOptions()', '() => Promise.resolve()').stderr).to.include(
      'in a run function',
    );
  });

  it('warns where process.exit cuts it short', () => {
    const { status, stderr } = tool(
      'stdGetOptions([], { run: () => process.exit(3) })',
      'async () => {}',
    );
    expect(status).to.equal(3);
    expect(stderr).to.include('exited before an asynchronous after hook could finish');
  });
});
