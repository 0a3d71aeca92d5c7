import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const LINES = 50_000;
const PRINT = `for (let n = 0; n < ${LINES}; n++) console.log('line number', n);`;
const PRINTED = Array.from({ length: LINES }, (_, n) => `line number ${n}\n`).join('');
const READY = "console.error('ready');";

describe('a reader of stdout that stalls', () => {
  const children = [];
  afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));

  /** Starts a tool whose stdout nobody reads yet, and waits for its first word on stderr. */
  async function start(code) {
    const { home, env } = toolBox(`cli.stdGetOptions(); ${code}`);
    const child = spawn(process.execPath, ['doit.mjs'], { cwd: home, env });
    children.push(child);
    const exit = once(child, 'exit');
    await once(child.stderr, 'data');
    return { child, exit };
  }

  const handlers = {
    'added before': `process.on('SIGTERM', () => process.exit(7)); ${PRINT}`,
    'added afterwards': `${PRINT} process.once('SIGTERM', () => process.exit(7));`,
    'that cleans up first': `${PRINT} process.on('SIGTERM', () => setTimeout(() => process.exit(7), 10));`,
    'that counts listeners': `process.on('SIGTERM', () => process.exit(6 + process.listenerCount('SIGTERM'))); ${PRINT}`,
  };
  it("does not keep the author's handler from ending the tool", async () => {
    const end = async ([how, code]) => {
      const { child, exit } = await start(code + READY);
      child.kill('SIGTERM');
      expect(await exit, how).to.eql([7, null]);
    };
    await Promise.all(Object.entries(handlers).map(end));
  });

  it('makes the status 1 where that handler would call the lost output a success', async () => {
    const { child, exit } = await start(
      `process.on('SIGINT', () => process.exit(0)); ${PRINT + READY}`,
    );
    const stderr = text(child.stderr);
    child.kill('SIGINT');
    expect(await exit).to.eql([1, null]);
    expect(await stderr).to.equal('doit: cannot write to stdout: its reader has stalled\n');
  });

  it('gets all output if it goes on after the handler has run', async () => {
    const { child, exit } = await start(`
      process.on('SIGTERM', () => { console.log('last'); console.error('handled'); process.exit(0); });
      ${PRINT + READY}`);
    child.kill('SIGTERM');
    await once(child.stderr, 'data');
    expect(await text(child.stdout)).to.equal(`${PRINTED}last\n`);
    expect(await exit).to.eql([0, null]);
  });

  it('leaves a signal fatal where there is no handler any more', async () => {
    const { child, exit } = await start(
      `process.on('SIGTERM', console.error); ${PRINT} process.off('SIGTERM', console.error); ${READY}`,
    );
    child.kill('SIGTERM');
    expect(await exit).to.eql([null, 'SIGTERM']);
  });

  it('leaves a signal fatal while the tool waits for it at exit', async () => {
    const { child, exit } = await start(
      `process.on('SIGTERM', () => {}); ${PRINT + READY} process.exit(0)`,
    );
    const signals = setInterval(() => child.kill('SIGTERM'), 20);
    expect(await exit.finally(() => clearInterval(signals))).to.eql([null, 'SIGTERM']);
  });

  const endings = {
    'at its natural end': [PRINT + READY, 0],
    'at an exit': [`${PRINT + READY} process.exit(3)`, 3],
    'in a crash': [`${PRINT + READY} throw new Error('bug')`, 1],
    'from an exit listener': [`${READY} process.on('exit', () => { ${PRINT} })`, 0],
    'from a corked stream': [
      `process.stdout.cork(); ${PRINT + READY} process.stdout.uncork(); process.exit()`,
      0,
    ],
    'after a timer': [`${PRINT} setTimeout(() => { ${READY} })`, 0],
  };
  for (const [when, [code, status]] of Object.entries(endings)) {
    it(`gets all output ${when}`, async () => {
      const { child, exit } = await start(code);
      expect((await text(child.stdout)) === PRINTED).to.equal(true);
      expect(await exit).to.eql([status, null]);
    });
  }

  it("holds back a writer that waits for 'drain', and calls each write's callback", async () => {
    const { child } = await start(`let [sent, done] = [0, 0];
      const count = () => done++;
      while (process.stdout.write('x'.repeat(100), count)) sent++;
      process.stdout.write('y', count);
      ${READY}
      await new Promise((resolve) => process.stdout.once('drain', resolve));
      setImmediate(() => console.log(sent + 2 - done));`);
    expect(await text(child.stdout)).to.match(/^x+y0\n$/);
  });

  it('gets stdout and stderr in order where it reads both', () => {
    const box = toolBox(`cli.stdGetOptions();
      for (let n = 0; n < ${LINES}; n++) console[n % 3 ? 'log' : 'error']('line number', n);
      process.exit()`);
    expect(box.shell('node doit.mjs 2>&1 | (sleep 0.5; cat)').stdout === PRINTED).to.equal(true);
  });

  it('is seen to leave by a loop that never yields', () => {
    const box = toolBox("cli.stdGetOptions(); for (;;) console.log('line'.repeat(100))");
    expect(box.shell('node doit.mjs | sleep 1')).to.include({ status: 141, stderr: '' });
  });
});
