// snapshot list, which is also what a bare `snapshot` does.

import { statSync } from 'node:fs';
import { sciUnit } from 'std-cli/script';
import { defineCommand } from '../desk.js';
import { printRows } from '../print-rows.js';
import { archiveOf, namesIn, storeOptions } from './store.js';

export const list = defineCommand({
  summary: 'List the snapshots',
  aliases: ['ls'],
  default: true,
  inherits: storeOptions,
  run: ({ store, format }) => {
    const rows = namesIn(store).map((name) => {
      const { size, mtime } = statSync(archiveOf(store, name));
      return { name, size: sciUnit(size, 'B'), saved: mtime.toISOString() };
    });
    printRows(rows, format);
  },
});
