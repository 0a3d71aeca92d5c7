// Writes a file that the user has asked for, and the folders on its way.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ScriptError } from 'std-cli/script';
import { exists } from '../config/files/read.js';
import { causeOf, quote } from '../messages/wording.js';

/** One that starts with `#!` is made executable. */
export function writeFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o777 : 0o666 });
  } catch (error) {
    throw new ScriptError(`cannot write ${quote(path)}: ${causeOf(error)}`);
  }
}

export function checkIsNew(path: string): void {
  if (!exists(path)) return;
  throw new ScriptError(`cannot write ${quote(path)}: it already exists (--force overwrites it)`);
}
