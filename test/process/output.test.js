import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

describe('output', () => {
  const LONG = "'word '.repeat(100_000)";

  it('arrives whole through a slow pipe', () => {
    const help = toolBox(`cli.stdGetOptions([], { footer: ${LONG} + 'END' })`);
    expect(help.shell('node doit.mjs -h | (sleep 0.5; tail -c 4)').stdout).to.equal('END\n');
    for (const before of ['', 'console.log();']) {
      const box = toolBox(
        `${before} cli.stdGetOptions(); console.log(${LONG} + 'END'); cli.usage();`,
      );
      expect(box.shell('node doit.mjs | (sleep 0.5; tail -c 4)').stdout).to.equal('END\n');
    }
  });

  it('arrives whole after a child has made the pipe non-blocking', () => {
    const box = toolBox(`script.say('first');
      await script.runErr('node', ['-e', 'process.stdout; process.kill(process.pid, 9)'], { redirect: { 1: 'inherit' } });
      console.log(${LONG}); console.log('END'); process.exit();`);
    expect(box.shell('node doit.mjs | (sleep 1; tail -c 4)').stdout).to.equal('END\n');
  });

  const STREAMS = `const { Readable } = await import('node:stream');
    const { pipeline } = await import('node:stream/promises');
    const endless = () => Readable.from(function* () { for (;;) yield 'line\\n'; }());`;
  const ways = {
    say: 'for (;;) script.say("line")',
    'console.log in a loop that never yields': 'for (;;) console.log("line")',
    'console.log from a timer': 'setInterval(() => console.log("line"), 1)',
    'a write and an exit': `process.stdout.write(${LONG}); process.exit(0)`,
    pipe: 'endless().pipe(process.stdout)',
    pipeline: 'await pipeline(endless(), process.stdout)',
    'console.log after a pipeline': `await pipeline(Readable.from(['a']), process.stdout, { end: false }); console.log(${LONG})`,
    'a redirect':
      "await script.run('yes', [], { redirect: { 1: { to: process.stdout }, 2: { to: 'log' } } })",
    "a child's output under -v": "await script.run('yes')",
  };
  for (const [way, code] of Object.entries(ways)) {
    it(`ends quietly with 141 at a closed pipe, from ${way}`, () => {
      const box = toolBox(`${STREAMS} cli.stdGetOptions(); ${code}`);
      expect(box.shell('node doit.mjs -v | head -c 1')).to.include({ status: 141, stderr: '' });
    });
  }

  it("keeps 0 at a closed pipe for the library's own documents", () => {
    for (const before of ['', "process.stdout.on('error', () => process.exit(9));"]) {
      const box = toolBox(`${before} cli.stdGetOptions([], { footer: ${LONG} })`);
      expect(box.shell('node doit.mjs -h | head -c 1')).to.include({ status: 0, stderr: '' });
    }
  });

  it("leaves a failure to the author's own handler", () => {
    const handler = '(error) => setTimeout(() => console.error(error.code), 20)';
    const codes = [
      `process.stdout.on('error', ${handler}); cli.stdGetOptions(); console.log(${LONG})`,
      `process.stdout.once('error', ${handler}); cli.stdGetOptions(); console.log(${LONG})`,
      `cli.stdGetOptions(); process.stdout.once('error', ${handler}); script.say(${LONG})`,
      `${STREAMS} cli.stdGetOptions(); await pipeline(endless(), process.stdout).catch(${handler})`,
    ];
    for (const code of codes) {
      expect(toolBox(code).shell('node doit.mjs | head -c 1'), code).to.include({
        status: 0,
        stderr: 'EPIPE\n',
      });
    }
  });

  it('says so when the disk is full', function () {
    if (process.platform !== 'linux') this.skip();
    const { status, stderr } = toolBox('cli.stdGetOptions()').shell('node doit.mjs -h > /dev/full');
    expect([status, stderr]).to.eql([1, 'doit: cannot write to stdout: no space left on device\n']);
  });

  it('says so when output is lost after a print that came before the call', function () {
    if (process.platform !== 'linux') this.skip();
    const full = 'doit: cannot write to stdout: no space left on device\n';
    for (const rest of ["console.log('result')", 'for (;;) console.log()', '']) {
      const box = toolBox(`console.log('banner'); cli.stdGetOptions(); ${rest}; process.exit(0)`);
      expect(box.shell('node doit.mjs > /dev/full'), rest).to.include({ status: 1, stderr: full });
    }
    const box = toolBox("console.log('banner'); cli.stdGetOptions()");
    expect(box.shell('node doit.mjs -h > /dev/full')).to.include({ status: 1, stderr: full });
    expect(box.shell('node doit.mjs --bad > /dev/full').status).to.equal(2);
  });

  it('says so when a print before the call had filled the pipe', () => {
    const box = toolBox(`console.log(${LONG}); cli.stdGetOptions(); process.exit(0)`);
    const reader = 'for try in $(seq 400); do test -s log && break; sleep 0.05; done';
    expect(box.shell(`node doit.mjs 2> log | ${reader}`).status).to.eql(1);
    expect(box.read('log')).to.match(/^doit: cannot write to stdout: .*\n$/);
  });

  it('says so when a file takes only a part', () => {
    const codes = [
      `cli.stdGetOptions([], { footer: ${LONG}, argv: ['--generate', 'man'] })`,
      `cli.stdGetOptions(); console.log(${LONG})`,
      `console.log('early'); cli.stdGetOptions(); console.log(${LONG}); process.exit(0)`,
      `script.say(${LONG})`,
    ];
    for (const code of codes) {
      expect(toolBox(code).shell('ulimit -f 1; node doit.mjs > out'), code).to.include({
        status: 1,
        stderr: 'doit: cannot write to stdout: file too large\n',
      });
    }
  });
});
