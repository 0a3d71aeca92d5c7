// snapshot restore.

import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { confirm, run, runErr, say, ScriptError, withProgress } from 'std-cli/script';
import { defineCommand } from '../desk.js';
import { archiveOf, completeName, NAME, storeOptions } from './store.js';

export const restore = defineCommand({
  summary: 'Put the files of a snapshot into a folder',
  inherits: storeOptions,
  args: {
    '<name>': { help: 'Which snapshot', pattern: NAME, complete: completeName },
    '[folder]': { help: "By default, one with the snapshot's name", complete: 'folder' },
  },
  effect: 'destructive',
  // It asks only if there is something to overwrite.
  confirm: false,
  run: async ({ name, folder = name, store, timeout }) => {
    const archive = archiveOf(store, name);
    if (!existsSync(archive)) {
      throw new ScriptError(`there is no snapshot ${name} in ${store}`, {
        hint: "'snapshot list' shows those that there are",
      });
    }
    const options = { redirect: { 0: { from: archive } }, timeout };

    // tar overwrites as it reads, so it would find the damage only after doing its own.
    if ((await withProgress(runErr('tar', ['-tzf', '-'], options), `Checking ${name}`)) !== 0) {
      throw new ScriptError(`the snapshot ${name} is damaged, so nothing was changed`);
    }
    mkdirSync(folder, { recursive: true });
    if (readdirSync(folder).length > 0) await confirm(`Overwrite the files in ${folder}?`);
    await withProgress(run('tar', ['-xzf', '-'], { ...options, cwd: folder }), `Restoring ${name}`);
    say(`restored ${name} to ${folder}`);
  },
});
