import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const asking = (...calls) =>
  toolBox(`console.log(JSON.stringify([${calls.map((call) => `await script.${call}`)}]))`);

describe('prompts', () => {
  it('take successive answers from a pipe, and ask again after a bad one', () => {
    const box = asking(
      "promptString('Name:')",
      "promptInt('Week:')",
      "promptRegex('Year:', /^(\\d{4})/g)",
      "promptWith('URL:', (text) => new URL(text).host)",
      'promptPassword()',
      "promptYesNo('Sure?')",
    );
    const { stdout, stderr } = box.run([], {
      input: '\ufeffZoë\r\n1.5\n-3\nx\n2026-27\nno\nhttp://a\n pw \n\nYES',
    });
    expect(JSON.parse(stdout)).to.eql(['Zoë', -3, '2026', 'a', ' pw ', true]);
    expect(stderr)
      .to.include("Week: \ndoit: expected an integer, but got '1.5'\nWeek: ")
      .and.include('Sure? [y/n] ');
  });

  it('have defaults', () => {
    const box = asking(
      "promptYesNo('A?', true)",
      "promptYesNo('B?', false)",
      "promptFor('week', 'int', 0)",
      "promptString('C:', 'c')",
    );
    expect(box.run([], { input: '\n\n\n\n' })).to.include({
      stdout: '[true,false,0,"c"]\n',
      stderr: 'A? [Y/n] \nB? [y/N] \nValue for week: [0] \nC: [c] \n',
    });
  });

  it('fail at the end of the input, default or not', () => {
    expect(asking("promptYesNo('Sure?', true)").run([], { input: '' })).to.eql({
      status: 1,
      stdout: '',
      stderr: "Sure? [Y/n] \ndoit: error: end of input, with no answer to 'Sure? [Y/n]'\n",
    });
  });

  it('leave the rest of the input unread', () => {
    expect(asking('promptString()', "capture('cat')").run([], { input: 'a\nb\n' }).stdout).to.equal(
      '["a","b\\n"]\n',
    );
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('edit the line, and show no password', async () => {
      const term = await terminal(
        asking(
          'promptInt()',
          'promptPassword().then((text) => text.length)',
          'promptString()',
          'promptString()',
        ),
      );
      term.enter('node doit.mjs');
      await term.sees(/Integer:/);
      term.press('4', 'x', 'BSpace', '2', 'Enter');
      await term.sees(/Password:/);
      term.enter('hunter2');
      await term.sees(/Value:/);
      term.type('a\rb\r');
      expect(await term.sees(/\[42,7,"a","b"\]/)).not.to.include('hunter2');
    });

    it('keep a password from the screen and from the shell across Ctrl-Z and fg', async () => {
      const term = await terminal(toolBox('console.log((await script.promptPassword()).length)'));
      term.enter('node doit.mjs');
      await term.sees(/Password:/);
      term.press('a', 'C-z');
      await term.sees(/Stopped[^]*ready>/);
      term.enter('fg');
      await term.sees(/fg[^]*Password:/);
      term.enter('hunter2');
      expect(await term.sees(/^7 *$/m)).not.to.include('hunter2');
    });

    it("let the script's own handler of Ctrl-C finish", async () => {
      const term = await terminal(
        toolBox(`process.once('SIGINT', () => setTimeout(() => process.exit(7), 200));
          await script.promptString(); script.say('went on')`),
      );
      term.enter('node doit.mjs; echo status$?');
      await term.sees(/Value:/);
      term.press('C-c');
      expect(await term.sees(/status\d/))
        .to.include('status7')
        .and.not.include('went on');
    });

    for (const [key, status] of [
      ['C-c', 130],
      ['C-d', 1],
    ]) {
      it(`leave it as they found it after ${key}`, async () => {
        const box = asking('promptPassword()');
        // bash restores the terminal after each command, so a plain sh has to look first.
        box.write(
          'check.sh',
          'before=$(stty -g); node doit.mjs; status=$?; [ "$before" = "$(stty -g)" ] && echo same$status',
        );
        const term = await terminal(box);
        term.enter('sh check.sh');
        await term.sees(/Password:/);
        term.press(key);
        await term.sees(new RegExp(`^same${status}$`, 'm'));
      });
    }
  });
});
