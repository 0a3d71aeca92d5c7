#!/usr/bin/env node
/**
 * @manual
 *
 * # DESCRIPTION
 *
 * **snapshot** saves a folder under a name, and brings it back later. Each snapshot is a plain
 * `NAME.tar.gz` in the store. It asks before it overwrites a snapshot or a folder's files.
 *
 * Restoring puts back the files that the snapshot holds, and leaves all others where they are.
 * Only you can read a snapshot, since its files may be private.
 *
 * # EXAMPLES
 *
 *     snapshot create reports before-edit
 *     snapshot list
 *     snapshot restore before-edit reports
 */
import { barf, ScriptError } from 'std-cli/script';
import { stdGetOptions } from './desk.js';
import { create } from './snapshot/create.js';
import { list } from './snapshot/list.js';
import { restore } from './snapshot/restore.js';
import { storeOptions } from './snapshot/store.js';

const opts = stdGetOptions(storeOptions, {
  summary: 'Save a folder, and bring it back later',
  commands: { create, list, restore },
});
await opts.handled.catch((error: unknown) => {
  // Node's own errors, such as that of a full disk, are no bugs here either.
  if (!(error instanceof ScriptError)) barf(error);
  throw error;
});
