// Packs a folder into the store. The old snapshot stays until the new one is whole.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Values } from 'std-cli';
import { confirm, interruptSignal, run, say, ScriptError, withProgress } from 'std-cli/script';
import type { create } from './create.js';
import { archiveOf } from './store.js';

export async function save(values: Values<typeof create>): Promise<void> {
  const { folder, name = basename(resolve(folder)), store, timeout, yes } = values;
  if (!fs.statSync(folder).isDirectory()) throw new ScriptError(`${folder} is not a folder`);
  const archive = archiveOf(store, name);
  const existed = fs.existsSync(archive);
  if (existed) await confirm(`Overwrite the snapshot ${name}?`);

  fs.mkdirSync(store, { recursive: true });
  const [top, leftOut] = [fs.realpathSync(folder), fs.realpathSync(store)];
  if (top === leftOut) throw new ScriptError(`${folder} is the store; name another with --store`);
  const list = Buffer.from([...pathsIn(asBytes(top), '.', asBytes(leftOut))].join('\0'), 'latin1');

  const draft = join(leftOut, `${randomUUID()}.part`);
  const signal = interruptSignal();
  // Unlike a `finally`, this also runs when a closed pipe or a closed terminal ends the tool.
  process.once('exit', () => fs.rmSync(draft, { force: true }));
  process.once('SIGHUP', () => process.exit(129));
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  const packed = run('tar', ['-czf', '-', '--null', '--no-recursion', '-T', '-'], {
    cwd: folder,
    redirect: { 0: { text: list }, 1: { to: draft } },
    signal,
    timeout,
  });
  await withProgress(packed, `Saving ${name}`);
  fs.fsyncSync(descriptor);
  fs.closeSync(descriptor);

  if (!existed && !yes && fs.existsSync(archive)) {
    throw new ScriptError(`another run has just saved ${name}; choose another name, or give --yes`);
  }
  fs.renameSync(draft, archive);
  say(`saved ${folder} as ${name}`);
}

/** A character for each byte, so that a name which is not UTF-8 reaches tar as it is. */
function asBytes(path: string): string {
  return Buffer.from(path).toString('latin1');
}

/** All but the store. tar's own --exclude takes a pattern, which each tar reads its own way. */
function* pathsIn(top: string, folder: string, store: string): Generator<string> {
  if (join(top, folder) === store) return;
  yield folder;
  const bytesOf = (path: string): Buffer => Buffer.from(join(top, path), 'latin1');
  for (const name of fs.readdirSync(bytesOf(folder), 'latin1')) {
    const path = `${folder}/${name}`;
    if (fs.lstatSync(bytesOf(path)).isDirectory()) yield* pathsIn(top, path, store);
    else yield path;
  }
}
