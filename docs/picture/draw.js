// `pnpm picture` types commands into a real terminal, which is tmux, and draws its screen as terminal.svg.

import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { svgOf } from './svg.js';

const COLUMNS = 84;
/** Each command, and what the screen ends with when it is time for the next. */
const STEPS = [
  ['fleet --help', /back\.\n\$$/],
  ['fleet list', /degraded\n\$$/],
  ['fleet list --evn prod', /information\.\n\$$/],
  ['fleet delete web', /\[y\/N]$/],
];

const home = mkdtempSync(join(tmpdir(), 'std-cli-picture-'));
mkdirSync(join(home, 'node_modules'));
symlinkSync(
  join(import.meta.dirname, '../../packages/std-cli'),
  join(home, 'node_modules/std-cli'),
);
copyFileSync(join(import.meta.dirname, 'fleet.js'), join(home, 'fleet.mjs'));
writeFileSync(join(home, '.fleetrc'), '--env prod\n');
writeFileSync(join(home, '.bashrc'), `PS1='$ '; fleet() { node ~/fleet.mjs "$@"; }`);

const env = { HOME: home, PATH: process.env.PATH, LANG: 'C.UTF-8', HISTFILE: '/dev/null' };
const tmux = (...args) =>
  String(execFileSync('tmux', ['-S', join(home, 'tmux'), ...args], { env }));

async function waitFor(ending) {
  for (let tries = 0; tries < 400; tries++) {
    if (ending.test(tmux('capture-pane', '-p').trimEnd())) return;
    await setTimeout(50);
  }
  throw new Error(`the screen never ended with ${ending}:\n${tmux('capture-pane', '-p')}`);
}

try {
  tmux('new-session', '-d', '-x', String(COLUMNS), '-y', '60', 'bash --noprofile');
  await waitFor(/\$$/);
  for (const [command, ending] of STEPS) {
    tmux('send-keys', command, 'Enter');
    await waitFor(ending);
  }
  const screen = tmux('capture-pane', '-p', '-e').trimEnd();
  writeFileSync(join(import.meta.dirname, 'terminal.svg'), svgOf(screen, COLUMNS));
} finally {
  tmux('kill-server');
  rmSync(home, { recursive: true, force: true });
}
