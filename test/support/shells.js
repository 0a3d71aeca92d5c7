// Real Tabs: a line is typed into a shell, then Tab, then Enter, and the tool says what it got.

import { needs } from './sandbox.js';
import { closeTerminalsAfter, terminal } from './terminal.js';

/** Ctrl-E and Ctrl-U. */
const CLEAR_LINE = '\x05\x15';
const BASH = { format: 'bash', shell: 'bash --norc --noprofile' };
const SHELLS = {
  bash: { ...BASH, load: 'source completions/_doit' },
  // What macOS has: its bash 3.2 lacks compopt.
  'bash without compopt': { ...BASH, load: 'enable -n compopt; source completions/_doit' },
  zsh: {
    format: 'zsh',
    shell: 'zsh -f',
    load: 'fpath=($PWD/completions $fpath); autoload -U compinit; compinit -u -D',
  },
  fish: {
    format: 'fish',
    shell: `fish --no-config -C 'function fish_prompt; echo "ready> "; end'`,
    load: 'source completions/_doit',
  },
};

/** On Enter it prints its last word. A Tab that asks goes to doit.mjs, and is noted in `asked`. */
const COMMAND = `#!/bin/sh
if [ "$STD_CLI_COMPLETE" ]; then echo >> "$HOME/asked"; exec node "$HOME/doit.mjs" "$@"; fi
for last; do :; done
printf 'got%s<%s>\\n' "$TURN" "$last"`;

/** Runs `tests` in each shell. `boxFor(format)` gives a sandbox with the script in completions/_doit. */
export function inEachShell(title, boxFor, tests) {
  for (const [name, { format, shell, load }] of Object.entries(SHELLS)) {
    describe(`${title} in ${name}`, () => {
      needs('tmux');
      needs(format);
      closeTerminalsAfter(after);
      let turn = 0;
      const session = {
        format,
        load,
        async start() {
          session.term.enter(
            `${CLEAR_LINE}export TURN=${++turn}; rm -f ~/asked; clear; echo turn$TURN`,
          );
          await session.term.sees(new RegExp(`turn${turn}\\s+ready>`));
        },
        /** The last word after a Tab, and after whatever is typed next. */
        async complete(line, next = '') {
          await session.start();
          session.term.enter(`${line}\t${next}`);
          const got = new RegExp(`got${turn}<(.*)>`);
          // zsh adds the = of an option that takes a value.
          return got.exec(await session.term.sees(got))[1].replace(/=$/, '');
        },
      };

      before(async () => {
        const box = (session.box = boxFor(format));
        box.write('bin/doit', COMMAND, 0o755);
        box.write(
          'else where/doit',
          COMMAND.replace('exec node', 'PLACE=elsewhere exec node'),
          0o755,
        );
        box.env.PATH = `${box.path('bin')}:${box.env.PATH}`;
        session.term = await terminal(box, { shell, columns: 160 });
        session.term.enter(load);
      });
      tests(session);
    });
  }
}
