import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

/** `gate(name)` waits until the test has written that file, and `skip` moves the tool's clock on. */
const tool = (code) =>
  toolBox(`cli.stdGetOptions(script.scriptOptions);
    const { withProgress } = script;
    const { existsSync } = await import('node:fs');
    const { setTimeout: sleep } = await import('node:timers/promises');
    const gate = async (name) => { while (!existsSync(name)) await sleep(10); };
    const skip = (seconds) => { const { uptime } = process; process.uptime = () => uptime() + seconds; };
    ${code}`);

describe('withProgress', () => {
  it('hands on items, results and failures, and prints nothing for a short job in a log', () => {
    const box = tool(`const seen = [];
      function* endless() { try { for (;;) yield 'c'; } finally { seen.push('closed'); } }
      for await (const item of withProgress(['a', Promise.resolve('b')], 'List')) seen.push(item);
      for await (const item of withProgress(endless(), 'Endless')) { seen.push(item); break; }
      seen.push(await withProgress(sleep(1, 'd'), 'Promise'));
      seen.push(await withProgress(Promise.reject('e'), 'Failure').catch(String));
      console.log(seen.join())`);
    expect(box.run()).to.eql({ status: 0, stdout: 'a,b,c,closed,d,e\n', stderr: '' });
  });

  it('leaves an occasional plain line in a log, unless the tool is quiet', () => {
    const box = tool(`let now = 0; process.uptime = () => now;
      for await (const item of withProgress(Array(150), 'Copying')) now++`);
    expect(box.run().stderr.split('\n')).to.eql([
      'doit: Copying: 5/150, 2m 25s left',
      'doit: Copying: 15/150, 2m 15s left',
      'doit: Copying: 35/150, 1m 55s left',
      'doit: Copying: 75/150, 1m 15s left',
      'doit: Copying: 135/150, 15s left',
      '',
    ]);
    expect(box.run(['-q']).stderr).to.equal('');
  });

  it('works in a plain for, or says that its source needs for await', () => {
    const box = tool(`for (const n of withProgress(new Set([1, 2]))) console.log(n);
      for (const n of withProgress((async function* () {})()));`);
    const { stdout, stderr } = box.run();
    expect(stdout).to.equal('1\n2\n');
    expect(stderr).to.include("loop with 'for await'");
  });

  it('counts bytes against a given total', () => {
    const box = tool(`const chunks = [Buffer.alloc(1_499_998), 'é'];
      for (const chunk of withProgress(chunks, 'Loading', { total: 6e6, unit: 'bytes' })) {
        if (chunk === 'é') skip(6);
      }`);
    expect(box.run().stderr).to.match(/^doit: Loading: 1\.5 MB\/6\.0 MB, \d+s left\n$/);
  });

  it('refuses what is neither an iterable nor a promise', () => {
    expect(tool('withProgress(() => 1)').run().stderr).to.include('or a promise, not function');
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    async function start(code, { columns = 120, after = '' } = {}) {
      const box = tool(code);
      const term = await terminal(box, { columns });
      term.enter(`node doit.mjs${after}; echo end$?`);
      /** The lines that the tool has left on the screen. */
      const left = async () => {
        const lines = (await term.sees(/end\d/)).split('\n').map((line) => line.trimEnd());
        return lines.slice(
          1,
          lines.findLastIndex((line) => /end\d/.test(line)),
        );
      };
      return { term, left, open: (name) => box.write(name, '') };
    }

    for (const columns of [40, 120]) {
      it(`keeps a bar below all output at ${columns} columns, and then erases it`, async () => {
        const { term, left, open } = await start(
          `for await (const n of withProgress([1, 2, 3, 4], 'Restarting all the hosts of the north')) {
            if (n === 1) console.log('logged');
            if (n === 2) { script.moan('warned'); process.stdout.write('half '); await sleep(200); console.log('whole'); }
            if (n === 3) await gate('go');
            if (n === 4) await script.run('sh', ['-c', 'sleep 0.2; echo child'], { redirect: { 1: 'inherit' } });
          }`,
          { columns },
        );
        const screen = await term.sees(/whole *\nRestarting.* █+░+ {2}2\/4 {2}\d+s left/);
        expect(/^Restarting.*left/m.exec(screen)[0].length).to.be.below(columns);
        open('go');
        expect(await left()).to.eql(['logged', 'doit: warning: warned', 'half whole', 'child']);
      });

      it(`shows a count and a spinner together at ${columns} columns`, async () => {
        const { term, left, open } = await start(
          `for await (const n of withProgress([1, 2].values(), 'Reading'))
            if (n === 2) await withProgress(gate('go'), 'Waiting');`,
          { columns },
        );
        await term.sees(/^[⠀-⣿] Reading {2}1 {2}\d+s *\n[⠀-⣿] Waiting {2}\d+s/m);
        open('go');
        expect(await left()).to.eql([]);
      });
    }

    it('leaves no old bar after Enter or in a narrower terminal, and gives the echo back', async () => {
      const { term, open } = await start(
        `console.log('above');
        await Promise.all([withProgress(gate('go'), 'Wait '.repeat(15)), withProgress(gate('go'), 'Second')])`,
        { after: "; stty -a | grep -o ' -*echo '" },
      );
      await term.sees(/Second {2}1s/);
      term.press('Enter', 'Enter', 'Enter');
      term.resize(50);
      await term.sees(/Wait.*… {2}\d+s *\n. Second/);
      open('go');
      await term.sees(/end0/);
      expect(term.screen('-S', '-')).to.match(/^above *\n echo *\nend0/m);
    });

    it('moves in a loop that never waits', async () => {
      const { term, open } = await start(`for await (const n of withProgress([1, 2], 'Busy')) {
        if (n === 1) skip(60); else while (!existsSync('go'));
      }`);
      await term.sees(/1\/2 {2}1m \d\ds left/);
      open('go');
    });

    it('gives way to a prompt', async () => {
      const { term, left } = await start(
        "for await (const n of withProgress([1], 'Asking')) await script.promptString('Name:')",
      );
      await term.sees(/^Name:/m);
      term.enter('web');
      expect(await left()).to.eql(['Name: web']);
    });

    it('draws nothing under -q', async () => {
      const { term, open } = await start(
        "await withProgress(sleep(200).then(() => (console.log('idle'), gate('go'))), 'Waiting')",
        { after: ' -q' },
      );
      expect(await term.sees(/idle/)).not.to.include('Waiting');
      open('go');
    });

    it('is erased before an exit and before a crash', async () => {
      const during = (code) => start(`for await (const n of withProgress([1], 'Bar')) ${code}`);
      expect(await (await during('process.exit(3)')).left()).to.eql([]);
      const crash = await during("{ setTimeout(() => null.x); await gate('never') }");
      expect((await crash.left()).join('\n'))
        .to.include('TypeError')
        .and.not.include('░');
    });

    it('never hides the cursor, so that even SIGKILL leaves one', async () => {
      const box = tool(
        "for await (const n of withProgress([1], 'Bar')) process.kill(process.pid, 9)",
      );
      const term = await terminal(box);
      term.enter('node doit.mjs; echo end$?');
      await term.sees(/end137/);
      const query = ['-S', box.path('tmux.socket'), 'display', '-p', '#{cursor_flag}'];
      expect(box.exec('tmux', query).stdout).to.equal('1\n');
    });
  });
});
