import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const tool = (code, files) =>
  toolBox(
    `cli.stdGetOptions({ ...script.scriptOptions, 'token=s': { secret: true } });\n${code}`,
    files,
  );
const printed = (expression, files) =>
  JSON.parse(tool(`console.log(JSON.stringify(${expression}))`, files).run().stdout);

describe('subprocesses', () => {
  it('get their arguments as they are, with no shell', () => {
    expect(printed("await script.capture('printf', ['%s|', '$HOME; *', 'é'])")).to.equal(
      '$HOME; *|é|',
    );
  });

  it('refuse arguments that are no list of strings', () => {
    const why = (args) => printed(`await script.run('echo', ${args}).catch((e) => e.message)`);
    expect(why("{ cwd: '.' }")).to.include('go in an array');
    expect(why("['a', undefined]")).to.include('argument 2 of echo must be a string');
  });

  it('give their status in the Err forms', () => {
    expect(printed("await script.captureErr('sh', ['-c', 'echo a; exit 3'])")).to.eql({
      status: 3,
      stdout: 'a\n',
    });
    expect(
      printed("[await script.runErr('true'), await script.runErr('sh', ['-c', 'kill $$'])]"),
    ).to.eql([0, 143]);
  });

  it('take a folder and more variables', () => {
    expect(
      printed(
        "await script.capture('sh', ['-c', 'echo $A $(ls) ${HOME:+home}'], { cwd: 'sub', env: { A: '1' } })",
        { 'sub/file': '' },
      ),
    ).to.equal('1 file home\n');
  });

  it('are shown only when the tool is verbose, or more so once hushed', () => {
    const box = tool(
      "await script.run('echo', ['a b']); script.hushExec(); await script.run('echo', ['c']); script.unhushExec(); await script.run('true')",
    );
    expect(box.run().stdout).to.equal('');
    expect(box.run(['-v']).stdout).to.match(
      /^doit: running echo 'a b'\na b\ndoit: echo took [\d.]+m?s\ndoit: running true\n/,
    );
    expect(box.run(['-vv']).stdout).to.include('running echo c\nc\n');
  });

  it('end the tool with their last ten lines when they fail', () => {
    const lines = Array.from({ length: 10 }, (_, index) => `  ${index + 21}\n`).join('');
    expect(tool("await script.run('sh', ['-c', 'seq 30; exit 3'])").run()).to.eql({
      status: 1,
      stdout: '',
      stderr: `doit: error: sh -c 'seq 30; exit 3' failed with status 3:\n${lines}`,
    });
    expect(tool("script.run('sh', ['-c', 'kill -9 $$'])").run()).to.include({
      status: 1,
      stderr: "doit: error: sh -c 'kill -9 $$' was killed by SIGKILL\n",
    });
  });

  it("fail the same way in a command's handler", () => {
    const box = toolBox(
      "cli.stdGetOptions([], { commands: { go: { run: () => script.run('false') } } })",
    );
    expect(box.run(['go'])).to.include({
      status: 1,
      stderr: 'doit: error: false failed with status 1\n',
    });
  });

  it('can be caught', () => {
    expect(
      printed(
        "await script.run('sh', ['-c', 'echo a >&2; exit 4']).catch((e) => [e instanceof script.RunError, e.status, e.output])",
      ),
    ).to.eql([true, 4, 'a']);
  });

  it('name a program, folder or file that is missing', () => {
    const why = (call) => tool(`await script.${call}`).run().stderr;
    expect(why("runErr('no-such-program')")).to.equal(
      "doit: error: cannot run 'no-such-program': no such program\n",
    );
    expect(why("run('./doit.mjs')")).to.include('permission denied');
    expect(why("run('true', [], { cwd: 'gone' })")).to.include("no such folder 'gone'");
    expect(why("run('cat', [], { redirect: { 0: { from: 'gone' } } })")).to.include(
      "cannot read 'gone'",
    );
  });

  it('never show a secret', () => {
    const box = tool("await script.run('sh', ['-c', 'echo $0; exit 1', 'hunter2'])");
    expect(box.run(['--token', 'hunter2']).stderr)
      .to.include('********')
      .and.not.include('hunter2');
  });

  it('connect any descriptor to text, files and streams', () => {
    const box = tool(
      `const { Readable, PassThrough } = await import('node:stream');
       const sink = new PassThrough();
       await script.run('sh', ['-c', 'cat; cat <&4 >&2; cat <&5; echo six >&6; echo seven >&7'], { redirect: {
         0: { from: 'in' }, 1: { to: 'out' }, 2: { to: 'out' }, 4: { text: 'password\\n' },
         5: { from: Readable.from(['stream\\n']) }, 6: { to: sink }, 7: { append: 'in' },
       } });
       await script.run('true', [], { redirect: { 0: { text: 'unread'.repeat(1e6) } } });
       await script.run('echo', [String(sink.read())], { redirect: { 1: 'inherit' } });`,
      { in: 'file\n' },
    );
    expect(box.run()).to.eql({ status: 0, stdout: 'six\n\n', stderr: '' });
    expect([box.read('out'), box.read('in')]).to.eql(['file\npassword\nstream\n', 'file\nseven\n']);
  });

  it('keep hidden output in bounded memory', () => {
    const peak = printed(
      "(await script.run('head', ['-c', '600000000', '/dev/zero']), process.resourceUsage().maxRSS)",
    );
    expect(peak / 1024).to.be.below(250);
  });
});
