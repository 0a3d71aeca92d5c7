// Keeps stdout for our own code. The script evaluates all that arrives there, and a suite's module
// or hook may print, or start a program that does.

import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs';
import { statMaybePipe } from '../../files/stat.js';
import { guardStreams, write } from '../../process/streams.js';

/** Sends all other output to stderr, and gives the descriptor that still leads to the script. */
export function reserveStdout(): number {
  // Node has no dup2. Opening /dev/fd/1 copies it, and the next file gets the lowest free number.
  // The copy of a file would have an offset of its own, and the shell would write over our code.
  const reserved = statMaybePipe(1).isFile() ? undefined : tryOpen('/dev/fd/1', 'a');
  if (reserved !== undefined) {
    closeSync(1);
    if (!reopenStderr() && !collect()) openSync('/dev/null', 'w');
  }
  guardStreams();
  Object.defineProperty(process, 'stdout', { configurable: true, get: () => process.stderr });
  return reserved ?? 1;
}

/** A socket cannot be opened again, and in a file the two descriptors would overwrite each other. */
function reopenStderr(): boolean {
  const stats = statMaybePipe(2);
  return (stats.isCharacterDevice() || stats.isFIFO()) && tryOpen('/dev/fd/2', 'a') !== undefined;
}

/** Takes the output in a file that has no name, and passes it on at the end. */
function collect(): boolean {
  const file = `${process.env['TMPDIR'] || '/tmp'}/std-cli-${process.pid}-${Math.random()}`;
  if (tryOpen(file, 'ax+') === undefined) return false;
  unlinkSync(file);
  process.on('exit', () => {
    const bytes = Buffer.alloc(fstatSync(1).size);
    if (readSync(1, bytes, 0, bytes.length, 0) > 0) write('stderr', bytes);
  });
  return true;
}

function tryOpen(path: string, flags: string): number | undefined {
  try {
    return openSync(path, flags, 0o600);
  } catch {
    return undefined;
  }
}
