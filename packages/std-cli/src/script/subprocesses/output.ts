// Takes in what a child prints: to capture it, to show it, and to keep its end for a failure's report.

import type { ChildProcess } from 'node:child_process';
import { knownSecrets } from '../../process/known-secrets.js';
import { messageStream, write, type StreamName } from '../../process/streams.js';
import { pauseStatusLines } from '../progress/status-lines.js';
import { outputMask } from './masked-output.js';
import { hasExited } from './process-tree.js';

const LAST_LINES = 10;
const LAST_BYTES = 16 * 1024;
/** The last line of a program that waits for an answer, if nothing follows it for so long. */
const QUESTION =
  /(?:\?\s*|[:>\])] *|(?:\by(?:es)?\/no?\b|\bpress (?:enter|return|any key)).*\s*)$/i;
const QUESTION_PAUSE_MS = 100;

/** `undefined` leaves a stream to its redirect. */
export type Treatment = 'hide' | 'show' | 'capture' | undefined;

/** It returns what gives the result at the end. `mayAsk` says that the child reads the terminal. */
export function followOutput(
  child: ChildProcess,
  treatments: Readonly<Record<StreamName, Treatment>>,
  mayAsk: boolean,
): () => { stdout: string; output: string } {
  const secrets = knownSecrets();
  const captured: Buffer[] = [];
  const questions = mayAsk ? showQuestions(child) : undefined;
  let last: Buffer = Buffer.alloc(0);

  for (const name of ['stdout', 'stderr'] as const) {
    const treatment = treatments[name];
    if (!treatment) continue;
    const mask = secrets.length > 0 ? outputMask(secrets) : undefined;
    const take = (chunk?: Buffer): void => {
      if (chunk && treatment === 'capture') captured.push(chunk);
      const safe = mask ? mask(chunk) : chunk;
      if (!safe?.length) return;
      last = withChunk(last, safe);
      if (treatment === 'hide') questions?.take(safe);
      if (treatment === 'show') write(name === 'stdout' ? messageStream() : name, safe);
    };
    child[name]?.on('data', take).on('end', take);
  }
  return () => {
    questions?.end();
    return {
      stdout: Buffer.concat(captured).toString(),
      output: lastLines(last.toString().trimEnd()),
    };
  };
}

/** Nobody should have to answer what they cannot see, so hidden output is shown if it asks. */
function showQuestions(child: ChildProcess): { take: (chunk: Buffer) => void; end: () => void } {
  let unseen: Buffer = Buffer.alloc(0);
  let resumeProgress: (() => void) | undefined;
  const timer = setTimeout(() => {
    const text = lastLines(unseen.toString());
    if (hasExited(child) || !QUESTION.test(text.slice(-200))) return;
    resumeProgress ??= pauseStatusLines();
    write('stderr', text);
    unseen = Buffer.alloc(0);
  }, QUESTION_PAUSE_MS);
  return {
    take(chunk) {
      unseen = withChunk(unseen, chunk);
      timer.refresh();
    },
    end() {
      clearTimeout(timer);
      resumeProgress?.();
    },
  };
}

function withChunk(last: Buffer, chunk: Buffer): Buffer {
  return Buffer.concat([last, chunk.subarray(-LAST_BYTES)]).subarray(-LAST_BYTES);
}

function lastLines(text: string): string {
  return text.split(/\r?\n/).slice(-LAST_LINES).join('\n');
}
