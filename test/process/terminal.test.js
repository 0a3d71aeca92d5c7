import { expect } from 'chai';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

describe('on a terminal', () => {
  needs('tmux');
  needs('less');
  closeTerminalsAfter(afterEach);
  const open = (columns) =>
    terminal(toolBox("cli.stdGetOptions([], { manual: 'A line.\\n\\n'.repeat(50) })"), { columns });

  it('the help has its width, and styles unless NO_COLOR is set', async () => {
    const term = await open(44);
    term.enter('node doit.mjs -h');
    expect(await term.sees(/takes one back/)).to.match(/--help\n {8}Show this help/);
    expect(term.screen('-e')).to.include('\x1b[1m\x1b[32mUsage:');
    term.enter('clear; NO_COLOR=1 node doit.mjs --usage; echo done$?');
    await term.sees(/done0/);
    expect(term.screen('-e')).to.match(/^Usage: doit/m);
  });

  for (const columns of [40, 120]) {
    it(`a mistake has colour at ${columns} columns, but not in a pipe`, async () => {
      const term = await open(columns);
      term.enter('node doit.mjs --verbos; echo done$?');
      await term.sees(/done2/);
      for (const text of ['31mdoit:', '33m--verbos', '32m--verbose']) {
        expect(term.screen('-e')).to.include(text);
      }
      term.enter('clear; node doit.mjs --verbos 2>&1 | cat; echo piped$?');
      await term.sees(/piped0/);
      expect(term.screen('-e')).to.include("doit: unknown option '--verbos' (did you mean");
    });
  }

  it('the manual is styled and paged, and outlives Ctrl-C', async () => {
    const term = await open();
    term.enter('node doit.mjs -H; echo done$?');
    expect(await term.sees(/^:/m))
      .to.include('SYNOPSIS')
      .and.not.include('EXIT STATUS');
    expect(term.screen('-e')).to.include('\x1b[1m\x1b[32mNAME');
    term.press('C-c');
    term.press('G');
    await term.sees(/EXIT STATUS/);
    term.press('q');
    await term.sees(/done\d/);
  });

  it('MANPAGER comes before PAGER, and a missing pager is none', async () => {
    const term = await open();
    term.enter(`MANPAGER='tr A-Z a-z' PAGER=false node doit.mjs -H`);
    await term.sees(/exit status/);
    term.enter('clear; PAGER=no-such-pager node doit.mjs -H');
    expect(await term.sees(/EXIT STATUS/)).not.to.include('not found');
  });

  for (const pager of ['false', 'cat >/dev/null; exit 3', 'kill -9 $$', 'cat | no-such-pager']) {
    it(`the manual is printed when the pager is ${pager}`, async () => {
      const term = await open();
      term.enter(`MANPAGER='${pager}' node doit.mjs -H; echo done$?`);
      await term.sees(/EXIT STATUS[^]*done0/);
    });
  }

  describe('a pager that knows no styles', () => {
    needs('col');

    it('gets none', async () => {
      const term = await open();
      term.enter(`MANPAGER='sh -c "col -bx | cat"' node doit.mjs -H; echo done$?`);
      expect(await term.sees(/done0/))
        .to.match(/^EXIT STATUS$/m)
        .and.not.match(/\dm/);
    });
  });
});
