// snapshot create. Its work is in another file, which loads only when the command runs.

import { defineCommand } from '../desk.js';
import { completeName, NAME, storeOptions } from './store.js';

export const create = defineCommand({
  summary: 'Save a folder',
  aliases: ['save'],
  inherits: storeOptions,
  args: {
    '<folder>': { help: 'What to save', type: 'readable', complete: 'folder' },
    '[name]': {
      help: "By default, the folder's own",
      pattern: NAME,
      complete: completeName,
    },
  },
  effect: 'destructive',
  // It asks only if there is something to overwrite.
  confirm: false,
  run: async (values): Promise<void> => (await import('./save.js')).save(values),
});
