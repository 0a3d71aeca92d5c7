// snapshot restore.

import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { run, runErr, say, ScriptError } from 'std-cli/script';
import { defineCommand } from '../desk.js';
import { archiveOf, completeName, confirm, NAME, storeOptions } from './store.js';

export const restore = defineCommand({
  summary: 'Put the files of a snapshot into a folder',
  inherits: storeOptions,
  args: {
    '<name>': { help: 'Which snapshot', pattern: NAME, complete: completeName },
    '[folder]': { help: "By default, one with the snapshot's name", complete: 'folder' },
  },
  run: async ({ name, folder = name, store, yes }) => {
    const archive = archiveOf(store, name);
    if (!existsSync(archive)) throw new ScriptError(`there is no snapshot ${name} in ${store}`);
    const redirect = { 0: { from: archive } };

    // tar overwrites as it reads, so it would find the damage only after doing its own.
    if ((await runErr('tar', ['-tzf', '-'], { redirect })) !== 0) {
      throw new ScriptError(`the snapshot ${name} is damaged, so nothing was changed`);
    }
    mkdirSync(folder, { recursive: true });
    if (readdirSync(folder).length > 0 && !yes) await confirm(`Overwrite the files in ${folder}?`);
    await run('tar', ['-xzf', '-'], { cwd: folder, redirect });
    say(`restored ${name} to ${folder}`);
  },
});
