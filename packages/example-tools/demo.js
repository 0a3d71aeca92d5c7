// Shows standings taking defaults from an rc file, and the command line overriding them.
// The sample folder stands in for the home folder, so the user's own is never touched.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const sample = fileURLToPath(new URL('sample', import.meta.url));
const tool = fileURLToPath(new URL('dist/standings.js', import.meta.url));

function standings(...args) {
  console.log(`\n$ standings ${args.join(' ')}`);
  const options = { cwd: sample, env: { HOME: sample }, stdio: 'inherit' };
  const { status } = spawnSync(process.execPath, [tool, ...args], options);
  if (status !== 0) process.exit(status ?? 1);
}

console.log(`$ cat ~/.standingsrc\n${readFileSync(`${sample}/.standingsrc`, 'utf8').trimEnd()}`);
standings('results.csv');
standings('-l', 'south', 'results.csv');
standings('-l', 'south', '--show-config');
