import { expect } from 'chai';
import { ScriptError } from 'std-cli/script';
import { toolBox } from '../support/sandbox.js';

const OPTIONS = "{ json: { role: 'json' }, 'token=s': { secret: true }, 'top=i': '' }";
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
