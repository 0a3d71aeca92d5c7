// Takes in what a child prints: to capture it, to show it, and to keep its end for a failure's report.

import type { ChildProcess } from 'node:child_process';
import { knownSecrets } from '../../process/known-secrets.js';
import { messageStream, write, type StreamName } from '../../process/streams.js';
import { outputMask } from './masked-output.js';

const LAST_LINES = 10;
const LAST_BYTES = 16 * 1024;

/** `undefined` leaves a stream to its redirect. */
export type Treatment = 'hide' | 'show' | 'capture' | undefined;

/** It returns what gives the result, once the child has closed its streams. */
export function followOutput(
  child: ChildProcess,
  treatments: Readonly<Record<StreamName, Treatment>>,
): () => { stdout: string; output: string } {
  const secrets = knownSecrets();
  const captured: Buffer[] = [];
  let last: Buffer = Buffer.alloc(0);

  for (const name of ['stdout', 'stderr'] as const) {
    const treatment = treatments[name];
    if (!treatment) continue;
    const mask = secrets.length > 0 ? outputMask(secrets) : undefined;
    const take = (chunk?: Buffer): void => {
      if (chunk && treatment === 'capture') captured.push(chunk);
      const safe = mask ? mask(chunk) : chunk;
      if (!safe?.length) return;
      last = Buffer.concat([last, safe.subarray(-LAST_BYTES)]).subarray(-LAST_BYTES);
      if (treatment === 'show') write(name === 'stdout' ? messageStream() : name, safe);
    };
    child[name]?.on('data', take).on('end', take);
  }
  return () => ({
    stdout: Buffer.concat(captured).toString(),
    output: last.toString().trimEnd().split(/\r?\n/).slice(-LAST_LINES).join('\n'),
  });
}
