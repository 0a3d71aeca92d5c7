// Shows standings taking defaults from an rc file, saving one, and switching to a profile.
// A copy of the sample folder stands in for the home folder, so the user's own is never touched.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tool = fileURLToPath(new URL('dist/standings.js', import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'std-cli-demo-'));
process.on('exit', () => rmSync(home, { recursive: true }));
cpSync(new URL('sample', import.meta.url), home, { recursive: true });

function showRcFile() {
  console.log(`$ cat ~/.standingsrc\n${readFileSync(join(home, '.standingsrc'), 'utf8')}`);
}

function standings(...args) {
  console.log(`$ standings ${args.join(' ')}`);
  const options = { cwd: home, env: { HOME: home }, stdio: 'inherit' };
  const { status } = spawnSync(process.execPath, [tool, ...args], options);
  if (status !== 0) process.exit(status ?? 1);
  console.log();
}

showRcFile();
standings('results.csv');
standings('-l', 'south', 'results.csv');
standings('--top', '2', '--save-defaults');
showRcFile();
standings('--profile', 'south', 'results.csv');
standings('--profile', 'south', '--show-config');
