import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

/** `sh(line, options)` runs a line, which writes the ID of the process to watch to the file `pid`. */
const tool = (code) =>
  toolBox(`const { appendFileSync, existsSync } = await import('node:fs');
    const { setTimeout: sleep } = await import('node:timers/promises');
    const log = (text) => appendFileSync('log', text + '\\n');
    const sh = (line, options) => script.capture('sh', ['-c', line], options);
    const started = async () => { while (!existsSync('pid')) await sleep(5); };
    ${code}`);

const WATCHED = 'sleep 100 & echo $! > draft; mv draft pid';

async function until(isDone) {
  while (!isDone()) await sleep(10);
}

const isGone = (box) => /^\s*(?:Z|$)/.test(box.shell('ps -o state= -p $(cat pid)').stdout);

describe('a command', () => {
  needs('ps');

  it('fails at its timeout, also in the forms that give a status', () => {
    const box = tool(`await script.runErr('sleep', ['100'], { timeout: 50 }).catch((error) => {
      console.log(error instanceof script.RunError, error.status, error.signal);
      throw error;
    })`);
    expect(box.run()).to.eql({
      status: 1,
      stdout: 'true 124 SIGTERM\n',
      stderr: 'doit: error: sleep 100 timed out after 0.05s\n',
    });
  });

  it('is left alone by a timeout of 0 or of a month, which does not keep the tool waiting', () => {
    const box = tool("for (const timeout of [0, 31 * 864e5]) await sh('sleep 0.05', { timeout })");
    expect(box.run()).to.eql({ status: 0, stdout: '', stderr: '' });
  });

  it('refuses a timeout that is no number of milliseconds', () => {
    expect(tool("await sh(':', { timeout: '5s' })").run().stderr).to.include(
      'milliseconds, not 5s',
    );
  });

  it('does not start under a signal that is aborted', () => {
    const box = tool(
      "await sh('touch log', { signal: AbortSignal.abort('why') }).catch((e) => console.log(e.cause))",
    );
    expect([box.run().stdout, existsSync(box.path('log'))]).to.eql(['why\n', false]);
  });

  for (const [what, line] of [
    ['a grandchild', `${WATCHED}; wait`],
    ['an orphan', `(${WATCHED})`],
    ['a child that ignores SIGTERM', `trap "" TERM; ${WATCHED}; wait`],
  ]) {
    it(`leaves not even ${what} when it is cancelled`, function () {
      if (what === 'an orphan' && process.platform !== 'linux') this.skip();
      // The tool's clock runs fast, so that the time between SIGTERM and SIGKILL is short.
      const box = tool(`const { uptime } = process; process.uptime = () => uptime() * 20;
        const controller = new AbortController();
        started().then(() => sleep(50)).then(() => controller.abort());
        await sh('${line}', { signal: controller.signal })`);
      expect(box.run().stderr).to.match(/ was cancelled(?:, since .*)?\n$/);
      expect(isGone(box)).to.equal(true);
    });
  }

  it('is cancelled without harm to another', () => {
    const box =
      tool(`const other = sh('until [ -e log ]; do sleep 0.02; done', { timeout: 50_000 });
      await sh('sleep 100', { timeout: 50 }).catch(log);
      await other`);
    expect(box.run().status).to.equal(0);
  });

  it('with a timeout does not outlive a tool that exits', async () => {
    const box = tool(
      `sh('${WATCHED}; wait', { timeout: 100_000 }); await started(); process.exit(3)`,
    );
    expect(box.run().status).to.equal(3);
    await until(() => isGone(box));
  });
});

describe('interruptSignal', () => {
  needs('ps');

  async function start(code) {
    const box = tool(`const signal = script.interruptSignal();
      const ready = () => console.log('ready');
      ${code}`);
    const child = await box.start();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const ended = once(child, 'close').then(([status, signal]) => [status ?? signal, stderr]);
    return { box, child, ended };
  }

  for (const name of ['SIGINT', 'SIGTERM']) {
    it(`lets finally run at ${name}, and then ends the tool by it, in silence`, async () => {
      const { box, child, ended } = await start(`setInterval(() => {}, 1000); ready();
        try { await sleep(100_000, 0, { signal }) } finally { await sh('echo cleaned > log') }`);
      child.kill(name);
      expect([...(await ended), box.read('log')]).to.eql([name, '', 'cleaned\n']);
    });
  }

  it('does not keep a tool alive, or change how it ends', () => {
    expect(tool('script.interruptSignal(); process.exitCode = 3').run().status).to.equal(3);
  });

  it('ends by the signal also where the tool returns, or exits with a status', async () => {
    for (const last of ['', 'process.exit(0)']) {
      const { child, ended } = await start(
        `ready(); while (!signal.aborted) await sleep(5); ${last}`,
      );
      child.kill('SIGTERM');
      expect(await ended).to.eql(['SIGTERM', '']);
    }
  });

  it('stops a running command with all that it started, though it was not given the signal', async () => {
    const { box, child, ended } = await start(`started().then(ready);
      try { await script.runErr('sh', ['-c', '${WATCHED}; wait']); log('went on') } finally { log('cleaned') }`);
    child.kill('SIGINT');
    expect([...(await ended), box.read('log')]).to.eql(['SIGINT', '', 'cleaned\n']);
    await until(() => isGone(box));
  });

  it("lets parallel tasks and signal-exit's hooks finish, and reports a failed clean-up", async () => {
    const { box, child, ended } = await start(`
      (await import('${import.meta.resolve('signal-exit')}')).onExit((_, name) => log(name));
      const task = (cleanUp) => sleep(100_000, 0, { signal }).finally(cleanUp);
      ready();
      await Promise.all([task(() => { throw new Error('stuck') }), task(() => sleep(50, 'slow').then(log))])`);
    child.kill('SIGTERM');
    expect(await ended).to.eql(['SIGTERM', 'doit: error: stuck\n']);
    expect(box.read('log')).to.equal('slow\nSIGTERM\n');
  });

  it('ends a prompt that waits on a pipe', async () => {
    const { box, child, ended } = await start(
      "setTimeout(ready); try { await script.promptString() } finally { log('cleaned') }",
    );
    child.kill('SIGTERM');
    expect([(await ended)[0], box.read('log')]).to.eql(['SIGTERM', 'cleaned\n']);
  });

  for (const [during, cleanUp] of [
    ['a loop that never waits', "appendFileSync('pid', String(process.pid)); for (;;);"],
    ['a command', `await sh('trap "" INT TERM; ${WATCHED}; wait')`],
    ['an orphan', `await sh('trap "" INT TERM; (sleep 0.1; ${WATCHED}) &')`],
    ["the author's handler", "appendFileSync('pid', String(process.pid)); await sleep(100_000)"],
  ]) {
    it(`ends at a second signal, in spite of ${during}`, async () => {
      const handler = during.includes('handler') ? "process.on('SIGINT', () => {});" : '';
      const { box, child, ended } = await start(
        `${handler} ready(); try { await sleep(100_000, 0, { signal }) } finally { ${cleanUp} }`,
      );
      child.kill('SIGTERM');
      await until(() => existsSync(box.path('pid')));
      child.kill('SIGINT');
      expect(await ended).to.eql(['SIGINT', '']);
      await until(() => isGone(box));
    });
  }

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    for (const [launcher, columns] of [
      ['node doit.mjs', 40],
      ['npm start --silent --no-update-notifier', 120],
    ]) {
      it(`takes one Ctrl-C as one, under ${launcher}`, async () => {
        const box = tool(`const signal = script.interruptSignal();
          try {
            await script.withProgress(sh('${WATCHED}; wait', { signal }), 'Waiting');
          } finally { await sleep(100); console.log('cleaned'); }`);
        box.write('package.json', '{ "scripts": { "start": "exec node doit.mjs" } }');
        const term = await terminal(box, { columns });
        term.enter(launcher);
        await until(() => existsSync(box.path('pid')));
        term.press('C-c');
        await term.sees(/^cleaned\s+ready>/m);
        term.enter('echo status$?');
        expect(await term.sees(/status130/)).not.to.match(/Waiting|error/i);
        expect(isGone(box)).to.equal(true);
      });
    }
  });
});
