// Perl's `<>`: the lines of the named files, or of stdin, as a stream.

import { statMaybePipe } from '../../files/stat.js';
import { blamingCaller } from '../../messages/errors.js';
import { authorMistake, causeOf, quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { report } from '../../process/streams.js';
import { moan, protest } from '../reporting/messages.js';
import { textOf } from './decode.js';
import { recordsOf } from './records.js';
import { CONVERT } from './text-form.js';

/** How to divide the input. */
export interface InputOptions {
  /** Ends a record in the place of a line end: `'\0'` for `find -print0`. */
  readonly separator?: string | undefined;
}

/** The lines, and where the latest of them came from. */
export interface InputLines extends AsyncIterableIterator<string> {
  /** `-` for stdin. */
  readonly file: string;
  /** Counted from 1 in each file. */
  readonly lineNumber: number;
  /** The files so far that could not be read. */
  readonly unreadable: readonly string[];
}

/**
 * Streams lines without their endings. `-`, or no file at all, means stdin. A file that cannot be
 * read is reported and makes the exit status 1, and the others are still read.
 *
 * @example
 * const lines = inputLines(opts.files);
 * for await (const line of lines) console.log(`${lines.file}:${lines.lineNumber}: ${line}`);
 */
export const inputLines: (
  files?: string | readonly string[],
  options?: InputOptions,
) => InputLines = blamingCaller(linesOf);

function linesOf(
  files: string | readonly string[] = [],
  { separator }: InputOptions = {},
): InputLines {
  if (separator === '') throw authorMistake('the separator of inputLines cannot be empty');
  const unreadable: string[] = [];
  const named = [files].flat();
  const sources = named.length > 0 ? named : ['-'];
  const batches = batchesOf(sources, separator, unreadable);
  const releaseStdin = sources.includes('-') ? claimStdin() : undefined;
  let batch: readonly string[] = [];
  let index = 0;

  // A generator would take several turns of the promise queue for each line, and this takes one.
  const lines = {
    file: named[0] ?? '-',
    lineNumber: 0,
    unreadable,
    [Symbol.asyncIterator]: () => lines,
    next(): Promise<IteratorResult<string>> {
      const value = batch[index];
      if (value === undefined) return refill();
      index++;
      lines.lineNumber++;
      return Promise.resolve({ value, done: false });
    },
    async return(): Promise<IteratorResult<string>> {
      batch = [];
      releaseStdin?.();
      await batches.return(undefined);
      return { value: undefined, done: true };
    },
  };

  const refill = async (): Promise<IteratorResult<string>> => {
    const { value, done } = await batches.next();
    if (done) return lines.return();
    [batch, index] = [value.records, 0];
    Object.assign(lines, { file: value.file, lineNumber: value.before });
    return lines.next();
  };
  return lines;
}

/** It returns what ends the claim. */
function claimStdin(): () => void {
  let isClaimed = true;
  state().stdinReaders = (state().stdinReaders ?? 0) + 1;
  return () => {
    if (isClaimed) state().stdinReaders = (state().stdinReaders ?? 1) - 1;
    isClaimed = false;
  };
}

interface Batch {
  readonly file: string;
  /** How many of the file's records came before these. */
  readonly before: number;
  readonly records: readonly string[];
}

async function* batchesOf(
  files: readonly string[],
  separator: string | undefined,
  unreadable: string[],
): AsyncGenerator<Batch, undefined> {
  for (const file of files) {
    const name = file === '-' ? 'stdin' : quote(file);
    const onGarbled = (): void =>
      moan(`${name} has bytes that are not UTF-8, and each reads as U+FFFD; ${CONVERT}`);
    let before = 0;
    try {
      const texts = textOf(open(file), separator?.includes('\0') ?? false, onGarbled);
      for await (const records of recordsOf(texts, separator)) {
        yield { file, before, records };
        before += records.length;
      }
    } catch (error) {
      protest(`cannot read ${name}: ${causeOf(error)}`);
      unreadable.push(file);
      process.exitCode ||= 1;
    }
  }
}

function open(file: string): AsyncIterable<Buffer> | Buffer[] {
  const { createReadStream } = process.getBuiltinModule('node:fs');
  if (file !== '-') return createReadStream(file);
  // For these two, `process.stdin` is an empty stream.
  const stats = process.platform === 'win32' ? undefined : statMaybePipe(0);
  if (stats?.isDirectory() || stats?.isBlockDevice()) {
    return createReadStream('', { fd: 0, autoClose: false });
  }
  if (process.stdin.readableEnded || process.stdin.destroyed) return [];
  if (process.stdin.isTTY) report('stderr', 'reading from the terminal; Ctrl-D ends the input');
  return process.stdin;
}
