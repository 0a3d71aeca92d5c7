import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const ASK = "console.log('agreed', await script.confirm('Delete web?'))";
const tool = (files) =>
  toolBox(`cli.stdGetOptions(script.confirmOptions, { envPrefix: 'DOIT' }); ${ASK}`, files);

describe('confirm', () => {
  it('asks nothing under --yes', () => {
    expect(tool().run(['-y'])).to.eql({ status: 0, stdout: 'agreed true\n', stderr: '' });
  });

  it("sees a --yes that a command inherits, from the command's handler", () => {
    const box = toolBox(
      `cli.stdGetOptions(script.confirmOptions, { commands: { drop: { run: async () => ${ASK} } } })`,
    );
    expect(box.run(['drop', '--yes']).stdout).to.equal('agreed true\n');
  });

  it('reads nothing from a pipe, and names --yes', () => {
    expect(tool().shell('echo y | { node doit.mjs; echo $?; cat; }')).to.include({
      stdout: '1\ny\n',
      stderr:
        "doit: error: cannot ask 'Delete web?', because stdin is not a terminal; give --yes to go ahead\n",
    });
  });

  it('does not advise a --yes that the tool lacks', () => {
    expect(toolBox(`cli.stdGetOptions(); ${ASK}`).run().stderr).to.include('has no --yes');
  });

  it('takes no answer from a file or a prefixed variable', () => {
    const result = tool({ '.doitrc': '--yes\n' }).run([], { env: { DOIT_YES: '1' } });
    expect(result).to.include({ status: 1, stdout: '' });
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    for (const [answer, outcome, columns] of [
      ['y', /agreed true\s+status0/, 40],
      ['n', /error: cancelled\s+status1/, 120],
      ['', /error: cancelled\s+status1/, 40],
    ]) {
      it(`takes the answer '${answer}'`, async () => {
        const term = await terminal(tool(), { columns });
        term.enter('node doit.mjs; echo status$?');
        await term.sees(/Delete web\? \[y\/N\]/);
        term.enter(answer);
        await term.sees(outcome);
      });
    }

    it('takes no answer that was typed before the question, whole or in part', async () => {
      const box = toolBox(`cli.stdGetOptions(); console.log('started');
        while (!process.getBuiltinModule('fs').existsSync('go')); ${ASK}`);
      const term = await terminal(box);
      term.enter('node doit.mjs; echo status$?');
      await term.sees(/started/);
      term.enter('y');
      term.type('y');
      await term.sees(/started\ny\ny/);
      box.write('go', '');
      await term.sees(/\[y\/N\]/);
      term.press('Enter');
      await term.sees(/cancelled\s+status1/);
    });

    it('asks again after Ctrl-Z and fg, also below a shell script', async () => {
      const term = await terminal(tool());
      term.enter("sh -c 'node doit.mjs; echo status$?'");
      await term.sees(/\[y\/N\]/);
      term.press('n', 'C-z');
      await term.sees(/Stopped[^]*ready>/);
      term.enter('fg');
      await term.sees(/fg[^]*\[y\/N\]/);
      term.enter('y');
      await term.sees(/agreed true\s+status0/);
    });

    it('lets no data hide a part of the question', async () => {
      const box = toolBox(String.raw`cli.stdGetOptions();
        await script.confirm('Delete \x1b[31ma\x1b[8m, \x1b[30;40mb and prod?')`);
      const term = await terminal(box);
      term.enter('node doit.mjs');
      expect(await term.sees(/\[y\/N\]/)).to.include(String.raw`Delete a\x1b[8m, b and prod?`);
      expect(term.screen('-e')).to.include('\x1b[31ma').and.not.include('\x1b[30m');
    });

    it('does not wait for the answer to a question that went into a file', async () => {
      const term = await terminal(tool());
      term.enter('node doit.mjs 2>log; echo status$?');
      await term.sees(/status1/);
    });
  });
});
