// A real shell on a real pseudo-terminal, driven through tmux.

import { setTimeout as sleep } from 'node:timers/promises';

const open = [];

export function closeTerminalsAfter(hook) {
  hook(() => open.splice(0).forEach((tmux) => tmux('kill-server')));
}

export async function terminal(box, { shell = 'bash --norc --noprofile', columns = 100 } = {}) {
  const tmux = (...args) =>
    box.exec('tmux', ['-u', '-f', '/dev/null', '-S', box.path('tmux.socket'), ...args]).stdout;
  tmux('new-session', '-d', '-x', String(columns), '-y', '60', `PS1='ready> ' ${shell}`);
  open.push(tmux);

  const term = {
    type: (text) => tmux('send-keys', '-l', '--', text),
    press: (...keys) => tmux('send-keys', ...keys),
    resize: (width) => tmux('resize-window', '-x', String(width)),
    screen: (...flags) => tmux('capture-pane', '-p', '-J', ...flags),
    enter: (text) => term.type(`${text}\r`),
    /** Waits until the screen shows the pattern, and gives the screen. */
    async sees(pattern) {
      // Each look starts a process, so they come ever more rarely.
      for (let pause = 20; pause < 700; pause += 10) {
        await sleep(pause);
        const screen = term.screen();
        if (pattern.test(screen)) return screen;
      }
      throw new Error(`the terminal never showed ${pattern}:\n${term.screen().trimEnd()}`);
    },
  };
  await term.sees(/ready>/);
  return term;
}
