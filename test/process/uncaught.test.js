import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

for (const type of ['script.ScriptError', 'cli.UsageError']) {
  describe(`an uncaught ${type}`, () => {
    const FAIL = `cli.stdGetOptions(); throw new ${type}('no')`;
    const inWorker = (listen) =>
      toolBox(`const { isMainThread, Worker } = await import('node:worker_threads');
        if (isMainThread) new Worker(new URL(import.meta.url))${listen}; else { ${FAIL} }`);

    const takers = [
      "process.on('uncaughtException', take)",
      "process.once('uncaughtException', take)",
      'process.setUncaughtExceptionCaptureCallback(take)',
    ];
    for (const taker of takers) {
      it(`goes to ${taker}`, () => {
        const box = toolBox(
          `const take = (error) => console.log(error.message); ${taker}; ${FAIL}`,
        );
        expect(box.run()).to.include({ stdout: 'no\n', stderr: '' });
      });
    }

    it("goes from a Worker to its parent's error event", () => {
      expect(inWorker(".on('error', (error) => console.log(error.message))").run()).to.eql({
        status: 0,
        stdout: 'no\n',
        stderr: '',
      });
    });

    it("is seen by the author's monitor, and still ends the tool tidily", () => {
      const { stdout, stderr } = toolBox(`cli.stdGetOptions();
        process.on('uncaughtExceptionMonitor', () => console.log('seen')); ${FAIL}`).run();
      expect(stdout).to.equal('seen\n');
      expect(stderr).to.match(/^doit: (error: )?no\n(Try .*\n)?$/);
    });

    if (type === 'script.ScriptError') {
      it('ends the parent of a Worker tidily, if that does not listen', () => {
        expect(inWorker('').run()).to.include({ status: 1, stderr: 'doit: error: no\n' });
      });
    }
  });
}

describe('an uncaught error that holds a secret', () => {
  const crash = (code) =>
    toolBox(`process.on('exit', (status) => console.log(status));
      cli.stdGetOptions({ 'token=s': { secret: true } }, {
        commands: { go: { run: async function work({ token }) { ${code} } } },
      });`).run(['go', '--token', 'MARKER"\\MARKER']);

  const ways = [
    'throw new Error(token)',
    "throw new Error('no', { cause: Object.assign(new Error('deep'), { headers: { token } }) })",
    'throw new AggregateError([new Error(JSON.stringify({ token }))])',
    'process.getBuiltinModule("fs").readFileSync(token)',
  ];
  for (const code of ways) {
    it(`keeps its stack and status: ${code}`, () => {
      const { status, stdout, stderr } = crash(code);
      expect([status, stdout]).to.eql([1, '1\n']);
      expect(stderr).to.include('********').and.not.include('MARKER');
      expect(stderr).to.match(/at .*work \(.*doit\.mjs:\d+/);
    });
  }

  it('may be any value', () => {
    for (const code of ['throw token', 'setTimeout(() => { throw { token }; })']) {
      const { status, stderr } = crash(code);
      expect(status).to.equal(1);
      expect(stderr).to.include('********').and.not.include('MARKER');
    }
  });

  it("is the only kind that Node's own report is kept from", () => {
    expect(crash("throw new Error('no')").stderr).to.match(/^Node\.js v/m);
  });
});
