import { expect } from 'chai';
import { ScriptError } from 'std-cli/script';
import { toolBox } from '../support/sandbox.js';

const OPTIONS = "{ ...script.outputOptions, 'token=s': { secret: true }, 'top=i': '' }";
const tool = (code) => toolBox(`const opts = cli.stdGetOptions(${OPTIONS}); ${code}`);
const FAIL = `const cause = new Error('fetch failed', { cause: new AggregateError([new Error('a'), 'b']) });
  throw new script.ScriptError('not logged in', { status: 3, hint: 'log in', cause });`;

describe('a ScriptError', () => {
  it('ends the tool with its status and its hint', () => {
    expect(tool(FAIL).run()).to.eql({
      status: 3,
      stdout: '',
      stderr: 'doit: error: not logged in\ndoit: hint: log in\n',
    });
  });

  it('shows its causes under -v', () => {
    expect(tool(FAIL).run(['-v']).stderr.split('\n')).to.eql([
      'doit: error: not logged in',
      'doit: caused by: fetch failed',
      'doit: caused by: a; b',
      'doit: hint: log in',
      '',
    ]);
  });

  it('shows a circle of causes once, with no secret', () => {
    const box = tool(`const cause = new Error(opts.token);
      throw (cause.cause = new script.ScriptError('no', { cause, hint: opts.token }));`);
    expect(box.run(['-v', '--token', 'hunter2']).stderr).to.equal(
      'doit: error: no\ndoit: caused by: ********\ndoit: hint: ********\n',
    );
  });

  it('keeps its status and hint through barf, and from a Worker', () => {
    const error = "new script.ScriptError('no', { status: 4, hint: 'try' })";
    const inWorker = `const { isMainThread, Worker } = await import('node:worker_threads');
      if (isMainThread) new Worker(new URL(import.meta.url)); else throw ${error};`;
    for (const code of [`script.barf(${error})`, inWorker]) {
      expect(tool(code).run()).to.include({
        status: 4,
        stderr: 'doit: error: no\ndoit: hint: try\n',
      });
    }
  });

  it('never has a status that could pass for success', () => {
    const exitCodeOf = (status) => new ScriptError('no', { status }).exitCode;
    expect([undefined, null, 0, 256, -1, 1.5, '3'].map(exitCodeOf)).to.eql(Array(7).fill(1));
    expect([2, 255].map(exitCodeOf)).to.eql([2, 255]);
  });

  it('has coloured labels where stderr has colour', () => {
    const box = tool(`script.moan('hm'); ${FAIL}`);
    expect(box.run([], { env: { FORCE_COLOR: '1' } }).stderr.split('\n')).to.eql([
      'doit: \x1b[1;33mwarning:\x1b[0m hm',
      'doit: \x1b[1;31merror:\x1b[0m not logged in',
      'doit: \x1b[1;36mhint:\x1b[0m log in',
      '',
    ]);
  });
});

describe('under --json', () => {
  const errorOf = (code, ...args) => {
    const env = { FORCE_COLOR: '1' };
    const { status, stdout, stderr } = tool(code).run([...args, '--json'], { env });
    expect(stdout).to.equal('');
    expect(stderr).to.match(/^.*\n$/);
    const { error } = JSON.parse(stderr);
    expect(error.status).to.equal(status);
    return error;
  };

  it('messages go to stderr', () => {
    const box = tool("script.say('a'); script.mutter('b'); script.whisper('c')");
    expect(box.run(['--json', '-vv'])).to.eql({
      status: 0,
      stdout: '',
      stderr: 'doit: a\ndoit: b\ndoit: c\n',
    });
  });

  it('a usage mistake is one line', () => {
    expect(errorOf('', '--tpo')).to.eql({
      message: "unknown option '--tpo' (did you mean --top?)",
      status: 2,
    });
    for (const code of [
      "script.abort('no')",
      "cli.usage('no')",
      "throw new cli.UsageError('no')",
    ]) {
      expect(errorOf(code), code).to.eql({ message: 'no', status: 2 });
    }
  });

  it('a failure is one line, with its hint, and under -v its causes', () => {
    const error = { message: 'not logged in', status: 3, hint: 'log in' };
    expect(errorOf(FAIL)).to.eql(error);
    expect(errorOf(FAIL, '-v')).to.eql({ ...error, causes: ['fetch failed', 'a; b'] });
    expect(errorOf("await script.run('sh', ['-c', 'exit 5'])").status).to.equal(1);
  });

  it('the line has no secret and no colour', () => {
    const code = "script.barf('\\x1b[1mbad\\x1b[0m\\n', opts.token)";
    expect(errorOf(code, '--token', 'a"b\\c')).to.eql({ message: 'bad\n ********', status: 1 });
  });
});
