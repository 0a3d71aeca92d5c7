// What a child shares with its tool: stdin, the terminal, and pipes that outlive it.

import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { needs, openToAll, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

describe('stdin, while inputLines reads it', () => {
  const SLOW_INPUT = '(echo a; sleep 0.7; echo b; echo c) | node doit.mjs';

  it('is not given to a child', () => {
    const box = toolBox(`for await (const host of script.inputLines([])) {
      console.log(host + await script.capture('cat'));
    }`);
    expect(box.shell(SLOW_INPUT).stdout).to.equal('a\nb\nc\n');
  });

  it('is not read by a prompt', () => {
    const box = toolBox(
      "for await (const _ of script.inputLines([])) await script.promptString('Why?')",
    );
    expect(box.run([], { input: 'a\nb\n' }).stderr).to.include(
      'because inputLines is reading stdin',
    );
  });

  it('is still given to a child beside a loop over files', () => {
    const code =
      "for await (const _ of script.inputLines('one')) console.log(await script.capture('cat'))";
    expect(toolBox(code, { one: '1\n' }).run([], { input: 'piped' }).stdout).to.equal('piped\n');
  });
});

describe('what a command leaves running', () => {
  const DAEMON =
    '(for try in $(seq 400); do test -e go && break; sleep 0.05; done; echo late; echo >&2; touch lived) & echo started';
  const WAIT =
    'touch go; for try in $(seq 400); do test -e lived && break; sleep 0.05; done; test -e lived';

  it('keeps run from nothing, and lives and prints after the tool', () => {
    for (const options of ['{}', '{ timeout: 15_000 }']) {
      const box = toolBox(`await script.run('sh', ['-c', '${DAEMON}'], ${options})`);
      expect(box.run()).to.eql({ status: 0, stdout: '', stderr: '' });
      expect(existsSync(box.path('lived'))).to.equal(false);
      expect(box.shell(WAIT).status).to.equal(0);
    }
  });

  it('is named as the cause where capture times out', () => {
    const box = toolBox(
      "await script.capture('sh', ['-c', 'sleep 30 & echo started'], { timeout: 700 })",
    );
    expect(box.run().stderr).to.include(
      'timed out after 0.7s, since something that it left running still had its output open',
    );
  });
});

describe('a child that cannot be signalled', () => {
  it('is given up at its timeout', function () {
    if (process.getuid() !== 0) this.skip();
    const box = toolBox(`await script.run('true');
      const waiting = script.run('sh', ['-c', 'echo $$ > pid; exec sleep 100'], { timeout: 500 });
      setTimeout(() => process.setuid(65534), 50);
      await waiting`);
    openToAll(box);
    const { stderr } = box.run();
    process.kill(Number(box.read('pid')));
    expect(stderr).to.include('timed out after 0.5s, and is still running');
  });
});

describe("a child's question", () => {
  needs('tmux');
  closeTerminalsAfter(afterEach);

  it('is shown on a terminal, where its other output is hidden', async () => {
    const box = toolBox(
      `await script.run('sh', ['-c', 'printf Building...; sleep 0.3']);
      await script.run('rm', ['-i', 'notes'])`,
      { notes: 'text' },
    );
    const term = await terminal(box);
    term.enter('node doit.mjs; echo status$?');
    expect(await term.sees(/remove.* .?notes.?\?/)).not.to.include('Building');
    term.enter('n');
    await term.sees(/status0/);
    expect(box.read('notes')).to.equal('text');
  });
});
