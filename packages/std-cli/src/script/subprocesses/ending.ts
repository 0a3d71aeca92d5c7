// Tells when a child is done with. What it has left running may hold its pipes open for much longer.

import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';

/** How long the last of a child's own output may take to arrive. */
const LAST_OUTPUT_MS = 100;

/** `wanted` are the descriptors whose output must be read to its end, whoever writes it. */
export function whenEnded(child: ChildProcess, wanted: readonly number[]): Promise<unknown> {
  const closings = wanted.flatMap((descriptor) => child.stdio[descriptor] ?? []).map(whenClosed);
  return Promise.all([new Promise((resolve) => child.once('exit', resolve)), ...closings]);
}

/** Waits for the last output of a child that has ended, and then leaves its pipes. */
export async function takeLastOutput(child: ChildProcess): Promise<void> {
  const pipes = child.stdio as (Socket | null | undefined)[];
  const open = pipes.flatMap((pipe) => (pipe && !pipe.destroyed ? [pipe] : []));
  let timer: NodeJS.Timeout | undefined;
  // Pipes are read between a timer and an immediate, so a busy tool loses nothing.
  const late = new Promise(
    (resolve) => (timer = setTimeout(setImmediate, LAST_OUTPUT_MS, resolve)),
  );
  await Promise.race([late, Promise.all(open.map(whenClosed))]);
  clearTimeout(timer);
  pipes.forEach(letGo);
}

function whenClosed(pipe: NodeJS.EventEmitter): Promise<unknown> {
  return new Promise((resolve) => pipe.once('close', resolve));
}

/** A pipe without a reader would kill its writer, so `cat` reads it for as long as that lives. */
function letGo(pipe: Socket | null | undefined, descriptor: number): void {
  if (!pipe || pipe.destroyed) return;
  if (descriptor !== 1 && descriptor !== 2) return void pipe.destroy();
  const { spawn } = process.getBuiltinModule('node:child_process');
  const reader =
    process.platform === 'win32'
      ? undefined
      : spawn('cat', [], { stdio: [pipe, 'ignore', 'ignore'], cwd: '/', detached: true });
  reader?.on('error', () => undefined).unref();
  if (reader?.pid) pipe.destroy();
  else pipe.removeAllListeners('data').resume().unref();
}
