// snapshot list, which is also what a bare `snapshot` does.

import { statSync } from 'node:fs';
import { sciUnit } from 'std-cli/script';
import { defineCommand } from '../desk.js';
import { archiveOf, namesIn, storeOptions } from './store.js';

export const list = defineCommand({
  summary: 'List the snapshots',
  aliases: ['ls'],
  default: true,
  inherits: storeOptions,
  effect: 'read',
  result: [{ 'name=s': 'The snapshot', 'size=s': 'Its size, with a unit', 'saved=s': 'When' }],
  run: ({ store }) =>
    namesIn(store).map((name) => {
      const { size, mtime } = statSync(archiveOf(store, name));
      return { name, size: sciUnit(size, 'B'), saved: mtime };
    }),
});
