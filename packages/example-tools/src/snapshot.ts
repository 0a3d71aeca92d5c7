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
 *
 * # EXAMPLES
 *
 *     snapshot create reports before-edit
 *     snapshot list
 *     snapshot restore before-edit reports
 */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join, relative, resolve } from 'node:path';
import { barf, promptYesNo, run, say, sciUnit } from 'std-cli/script';
import { stdGetOptions } from './desk.js';
import { printRows, type Format } from './print-rows.js';

const SUFFIX = '.tar.gz';
const NAME = /^[^/]+$/;

const opts = stdGetOptions(
  {
    's|store=s': {
      help: 'Where snapshots are kept',
      placeholder: 'DIR',
      default: '.snapshots',
    },
    'y|yes': 'Overwrite without asking',
  },
  {
    summary: 'Save a folder, and bring it back later',
    commands: {
      create: {
        summary: 'Save a folder',
        args: {
          '<folder>': { help: 'What to save', type: 'readable' },
          '[name]': { help: "By default, the folder's own", pattern: NAME },
        },
        run: ({ folder, name = basename(resolve(folder)), store, yes }) =>
          create(folder, name, store, yes),
      },
      list: {
        summary: 'List the snapshots',
        run: ({ store, format }) => list(store, format),
      },
      restore: {
        summary: 'Put the files of a snapshot into a folder',
        args: {
          '<name>': { help: 'Which snapshot', pattern: NAME },
          '[folder]': "By default, one with the snapshot's name",
        },
        run: ({ name, folder = name, store, yes }) => restore(name, folder, store, yes),
      },
    },
  },
);
await opts.handled.catch(barf);

async function create(folder: string, name: string, store: string, yes = false): Promise<void> {
  if (!statSync(folder).isDirectory()) barf(`${folder} is not a folder`);
  const archive = resolve(store, name + SUFFIX);
  if (existsSync(archive) && !yes) await confirm(`Overwrite the snapshot ${name}?`);

  // The old snapshot stays until the new one is whole. A store inside the folder is left out.
  const draft = `${archive}.part`;
  const args = ['-czf', '-', `--exclude=./${relative(folder, store)}`, '.'];
  mkdirSync(store, { recursive: true });
  try {
    await run('tar', args, { cwd: folder, redirect: { 1: { to: draft } } });
    renameSync(draft, archive);
  } finally {
    rmSync(draft, { force: true });
  }
  say(`saved ${folder} as ${name}`);
}

async function list(store: string, format: Format): Promise<void> {
  const files = existsSync(store) ? await readdir(store) : [];
  const rows = files
    .filter((file) => file.endsWith(SUFFIX))
    .sort()
    .map((file) => {
      const { size, mtime } = statSync(join(store, file));
      return { name: basename(file, SUFFIX), size: sciUnit(size, 'B'), saved: mtime.toISOString() };
    });
  printRows(rows, format);
}

async function restore(name: string, folder: string, store: string, yes = false): Promise<void> {
  const archive = resolve(store, name + SUFFIX);
  if (!existsSync(archive)) barf(`there is no snapshot ${name} in ${store}`);

  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0 && !yes) await confirm(`Overwrite the files in ${folder}?`);
  await run('tar', ['-xzf', archive], { cwd: folder });
  say(`restored ${name} to ${folder}`);
}

async function confirm(question: string): Promise<void> {
  if (!(await promptYesNo(question, false))) barf('nothing was changed');
}
