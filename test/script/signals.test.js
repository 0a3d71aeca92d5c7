import { once } from 'node:events';
import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

describe('subprocesses, at a signal,', () => {
  const PATIENT = `await script.run('sh', ['-c', 'trap "echo cleaned >> log; exit" INT TERM; echo started; while :; do sleep 0.05; done'], { redirect: { 1: 'inherit' } });
    script.say('went on');`;

  for (const signal of ['SIGINT', 'SIGTERM']) {
    it(`get the ${signal} that the script gets, which then ends by it`, async () => {
      const box = toolBox(PATIENT);
      const child = await box.start();
      child.kill(signal);
      expect(await once(child, 'exit')).to.eql([null, signal]);
      expect(box.read('log')).to.equal('cleaned\n');
    });
  }

  const LOG = `const log = (text) => process.getBuiltinModule('fs').appendFileSync('log', text + '\\n');
    const sleep = (await import('node:timers/promises')).setTimeout;`;
  const SIGNAL_EXIT = `const { onExit } = await import('${import.meta.resolve('signal-exit')}');`;
  const SLEEP =
    "script.run('sh', ['-c', 'echo started; exec sleep 30'], { redirect: { 1: 'inherit' } })";

  async function terminated(code) {
    const box = toolBox(`${LOG} ${code}`);
    const child = await box.start();
    child.kill('SIGTERM');
    const [status, signal] = await once(child, 'exit');
    return [status ?? signal, box.read('log')];
  }

  it("end before signal-exit's hooks run, and nothing else does", async () => {
    expect(
      await terminated(`${SIGNAL_EXIT} onExit((_, signal) => log(signal)); ${PATIENT} log('next')`),
    ).to.eql(['SIGTERM', 'cleaned\nSIGTERM\n']);
  });

  it("leave the script alive if signal-exit's hook says so", async () => {
    expect(
      await terminated(
        `${SIGNAL_EXIT} onExit(() => true); await ${SLEEP}.catch((e) => log(e.status))`,
      ),
    ).to.eql([0, '143\n']);
  });

  it('all end before the script does, and no other starts', async () => {
    const slow = `trap "sleep 0.3; echo slow >> log; exit" TERM; touch ready; while :; do sleep 0.05; done`;
    expect(
      await terminated(`script.run('sh', ['-c', '${slow}']);
        while (!process.getBuiltinModule('fs').existsSync('ready')) await sleep(10);
        await ${SLEEP}.finally(() => log('next'))`),
    ).to.eql(['SIGTERM', 'slow\n']);
  });

  for (const on of ['on', 'once']) {
    it(`let the author's process.${on} finish its clean-up`, async () => {
      const cleanUp = "async () => { await sleep(200); log('whole'); process.exit(7); }";
      expect(
        await terminated(`process.${on}('SIGTERM', ${cleanUp}); await ${SLEEP}; log('next')`),
      ).to.eql([7, 'whole\n']);
    });
  }

  it('let the author send the signal again', async () => {
    const handler = "() => { log('whole'); process.kill(process.pid); }";
    expect(await terminated(`process.once('SIGTERM', ${handler}); await ${SLEEP}`)).to.eql([
      'SIGTERM',
      'whole\n',
    ]);
  });

  it('are a failure if the handler sets no status', async () => {
    expect(await terminated(`process.on('SIGTERM', () => log('seen')); await ${SLEEP}`)).to.eql([
      1,
      'seen\n',
    ]);
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('get Ctrl-C', async () => {
      const box = toolBox(PATIENT);
      const term = await terminal(box);
      term.enter('node doit.mjs');
      await term.sees(/started/);
      term.press('C-c');
      term.enter('echo status$?');
      expect(await term.sees(/status130/)).not.to.match(/went on|error/);
      expect(box.read('log')).to.equal('cleaned\n');
    });
  });
});
