// The folder that holds the snapshots, and what every command shares.

import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { confirmOptions } from 'std-cli/script';

const DEFAULT_STORE = '.snapshots';
const SUFFIX = '.tar.gz';

export const NAME = /^[^/]+$/;

export const storeOptions = {
  's|store=s': {
    help: 'Where snapshots are kept',
    placeholder: 'DIR',
    default: DEFAULT_STORE,
    complete: 'folder',
  },
  'timeout=s': { help: 'Give up if tar takes longer than this', type: 'duration' },
  ...confirmOptions,
} as const;

export function archiveOf(store: string, name: string): string {
  return resolve(store, name + SUFFIX);
}

export function namesIn(store: string): string[] {
  const files = existsSync(store) ? readdirSync(store) : [];
  return files
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length))
    .sort();
}

export function completeName({ store = DEFAULT_STORE }: { store?: string }): string[] {
  return namesIn(store);
}
