import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

describe('messages', () => {
  const TALK = `cli.stdGetOptions(script.scriptOptions, { name: 'named', version: '1' });
    script.say('say', 1, '%s'); script.mutter('mutter'); script.whisper('whisper'); script.moan('moan'); script.protest(new Error('protest'));`;
  const LINES = ['named: say 1 %s\n', 'named: mutter\n', 'named: whisper\n'];

  const levels = [
    ['', '', 1],
    ['', '-q', 0],
    ['', '-v', 2],
    ['', '-vv', 3],
    ['', '-d', 3],
    ['-q', '-v', 2],
    ['-vv', '-q', 0],
  ];
  for (const [rc, flag, shown] of levels) {
    it(`number ${shown} on stdout with "${rc}" in the rc file and "${flag}" typed`, () => {
      expect(toolBox(TALK, { '.namedrc': rc }).run(flag ? [flag] : [])).to.eql({
        status: 0,
        stdout: LINES.slice(0, shown).join(''),
        stderr: 'named: warning: moan\nnamed: error: protest\n',
      });
    });
  }

  it('include the version under -V', () => {
    expect(toolBox(TALK).run(['-V']).stdout).to.equal('named v1\n');
  });

  it("ignore a tool's own -q and -d", () => {
    const box = toolBox(
      "cli.stdGetOptions('q|quiet', 'd|debug'); script.say('a'); script.whisper('b')",
    );
    expect(box.run(['-qd']).stdout).to.equal('doit: a\n');
  });

  it('end the tool with barf and abort', () => {
    expect(toolBox("script.barf('no'); script.say('on')").run()).to.eql({
      status: 1,
      stdout: '',
      stderr: 'doit: error: no\n',
    });
    expect(
      toolBox("cli.stdGetOptions([], { args: { '[a]': '' } }); script.abort('no')").run(),
    ).to.eql({
      status: 2,
      stdout: '',
      stderr: "doit: no\nUsage: doit [options] [a]\nTry 'doit --help' for more information.\n",
    });
  });

  it("show a user's control characters instead of obeying them", () => {
    const box = toolBox(`const { name } = cli.stdGetOptions('name=s');
      for (const print of [script.say, script.moan, script.protest]) print(name);
      await script.promptString(name); throw new script.ScriptError(name);`);
    const name = '\x1b[31m\x1b]0;title\x07\r\x9b\u202e';
    box.write('.doitrc', JSON.stringify({ name }));
    for (const args of [[], ['--name', name]]) {
      const { stdout, stderr } = box.run(args, { input: '\n', env: { FORCE_COLOR: '1' } });
      expect(
        (stdout + stderr).split('\\x1b[31m\\x1b]0;title\\x07\\x0d\\x9b\\u202e'),
      ).to.have.length(6);
    }
  });

  it("keep the author's colours, and lines and tabs, but nothing else", () => {
    const box = toolBox(
      String.raw`const text = '\x1b[1ma\x1b[0m\r\n\tb\x1b[2J'; script.say(text); script.barf(text)`,
    );
    const [bold, plain] = ['\x1b[1ma\x1b[0m', 'a'].map((a) => `${a}\n\tb\\x1b[2J\n`);
    expect(box.run()).to.include({ stdout: `doit: ${bold}`, stderr: `doit: error: ${plain}` });
    expect(box.run([], { env: { FORCE_COLOR: '1' } }).stderr).to.equal(
      `doit: \x1b[1;31merror:\x1b[0m ${bold}`,
    );
  });

  it("cut a huge word of the user's short, and none of the author's", () => {
    const box = toolBox("script.barf('no', cli.stdGetOptions()._[0], 'y'.repeat(5000))");
    expect(box.run(['x'.repeat(100_000)]).stderr).to.equal(
      `doit: error: no ${'x'.repeat(1000)}... ${'y'.repeat(5000)}\n`,
    );
  });

  it('are not lost in a slow pipe', () => {
    const box = toolBox(
      "for (let n = 0; n < 20000; n++) { console.log('a line'); script.moan('more'); } script.barf('no')",
    );
    expect(box.shell('node doit.mjs 2>&1 | (sleep 0.5; wc -l)').stdout.trim()).to.equal('40001');
  });
});
