// Really completes: a line is typed into each shell, then Tab, then Enter, and the tool says what it got.

import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { AWKWARD, AWKWARD_CHOICES } from '../support/awkward.js';
import { output } from '../support/parse.js';
import { needs, sandbox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const OPTIONS = {
  'l|league-name|division=s': { help: AWKWARD, placeholder: 'NAME' },
  'f|format=s': { choices: ['table', 'json'] },
  'odd=s': { choices: AWKWARD_CHOICES.map((choice, index) => `${index}${choice}`) },
  'in=s': { type: 'readable' },
  'color!': 'Highlight',
  'point=f{2}': {},
  'magic=s': { hidden: true },
};
const commands = {
  create: {
    summary: AWKWARD,
    options: ['force'],
    args: { '<speed>': { choices: ['quick', 'slow'] }, '[files...]': '' },
  },
  remote: { commands: { add: { options: ['timeout=i'] }, prune: {} } },
};

const SHELLS = {
  bash: { shell: 'bash --norc --noprofile', load: 'source completions/_doit' },
  zsh: {
    shell: 'zsh -f',
    load: 'fpath=($PWD/completions $fpath); autoload -U compinit; compinit -u -D',
  },
  fish: {
    shell: `fish --no-config -C 'function fish_prompt; echo "ready> "; end'`,
    load: 'source completions/_doit',
  },
};

const COMPLETIONS = {
  '--lea': '--league-name',
  '--divi': '--division',
  '--no-co': '--no-color',
  '--no-form': '--no-format',
  '--format j': 'json',
  '--format=t': '--format=table',
  '-vf j': 'json',
  '--in rep': 'report one.txt',
  '--magi': '--magi',
  cr: 'create',
  '-l remote --format=json cr': 'create',
  '--magic x cr': 'create',
  'create --forc': '--force',
  'create --form': '--format',
  'create -f json q': 'quick',
  'create quick rep': 'report one.txt',
  'create --point 1 2 q': 'quick',
  'help cr': 'create',
  'remote help pr': 'prune',
  'remote pr': 'prune',
  'remote add --ti': '--timeout',
  'remote prune --ti': '--ti',
  ...Object.fromEntries(
    AWKWARD_CHOICES.map((choice, index) => [`--odd ${index}`, `${index}${choice}`]),
  ),
};

for (const [name, { shell, load }] of Object.entries(SHELLS)) {
  describe(`completion in ${name}`, () => {
    needs('tmux');
    needs(name);
    closeTerminalsAfter(after);
    let [box, term, turn] = [undefined, undefined, 0];

    before(async () => {
      box = sandbox({
        'completions/_doit': output(OPTIONS, ['--generate', name], { commands }),
        'report one.txt': '',
      });
      box.write(
        'bin/doit',
        '#!/bin/sh\nfor last; do :; done\nprintf "got%s<%s>\\n" "$TURN" "$last"',
        0o755,
      );
      box.env.PATH = `${box.path('bin')}:${box.env.PATH}`;
      term = await terminal(box, { shell, columns: 160 });
      term.enter(load);
    });

    const start = async () => {
      term.press('C-e', 'C-u');
      term.enter(`export TURN=${++turn}; clear; echo turn$TURN`);
      await term.sees(new RegExp(`turn${turn}\\s+ready>`));
    };

    for (const [typed, completed] of Object.entries(COMPLETIONS)) {
      it(`turns "${typed}" into "${completed}"`, async () => {
        await start();
        term.type(`doit ${typed}`);
        term.press('Tab', 'Enter');
        const got = new RegExp(`got${turn}<(.*)>`);
        // zsh adds the = of an option that takes a value.
        expect(got.exec(await term.sees(got))[1].replace(/=$/, '')).to.equal(completed);
      });
    }

    it('lists options with their help as text, and runs none of it', async () => {
      await start();
      term.type('doit --');
      term.press('Tab', ...(name === 'bash' ? ['Tab'] : []));
      const screen = await term.sees(name === 'fish' ? /--in/ : /--league-name/);
      expect(screen).not.to.match(/--magic|--no-format/);
      if (name === 'zsh') expect(screen).to.include(AWKWARD);
      if (name === 'fish') {
        expect(box.exec('fish', ['-c', `${load}; complete -C 'doit --lea'`]).stdout).to.equal(
          `--league-name\t${AWKWARD}\n`,
        );
      }
      expect(existsSync(box.path('ran'))).to.equal(false);
    });
  });
}
