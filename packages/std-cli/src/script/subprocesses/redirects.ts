// Connects a child's descriptors to files, text and streams.

import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { authorMistake, causeOf, codeOf, quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { messageStream } from '../../process/streams.js';
import { ScriptError } from '../../messages/script-error.js';

/**
 * What one of a child's descriptors is connected to. Text goes to the child; a string in `from`,
 * `to` or `append` names a file. `'inherit'` shares the script's own descriptor, though under
 * `--json` the child's stdout goes to stderr.
 *
 * @example
 * await run('sort', [], { redirect: { 0: { text: names }, 1: { to: 'sorted.txt' } } });
 */
export type Redirect =
  | 'inherit'
  | { readonly text: string | Uint8Array }
  | { readonly from: string | NodeJS.ReadableStream }
  | { readonly to: string | NodeJS.WritableStream }
  | { readonly append: string };

export type Redirects = Readonly<Record<number, Redirect>>;
type Slot = 'inherit' | 'ignore' | 'pipe' | number;

/** The `stdio` for `spawn`, and how to close its files once the child has its own copies. */
export function openRedirects(
  redirects: Redirects,
  cwd = '.',
): { stdio: Slot[]; close: () => void } {
  // Two descriptors to one file share an offset, as after `>log 2>&1`, and so do not overwrite each other.
  const files = new Map<string, number>();
  const close = (): void => files.forEach((descriptor) => closeSync(descriptor));
  const open = (file: string, mode: 'r' | 'w' | 'a'): number => {
    const path = resolve(cwd, file);
    try {
      const descriptor = files.get(mode + path) ?? openSync(path, mode);
      files.set(mode + path, descriptor);
      return descriptor;
    } catch (error) {
      close();
      throw new ScriptError(
        `cannot ${mode === 'r' ? 'read' : 'write'} ${quote(file)}: ${causeOf(error)}`,
      );
    }
  };

  const slotOf = (redirect: Redirect | undefined, descriptor: number): Slot => {
    if (redirect === undefined) {
      if (descriptor === 0) return state().stdinReaders ? 'ignore' : 'inherit';
      return descriptor <= 2 ? 'pipe' : 'ignore';
    }
    if (redirect === 'inherit') {
      return descriptor === 1 && messageStream() === 'stderr' ? 2 : descriptor;
    }
    if (typeof redirect !== 'object') {
      throw authorMistake(
        `descriptor ${descriptor} takes 'inherit', { text }, { from }, { to } or { append }`,
      );
    }
    if ('append' in redirect) return open(redirect.append, 'a');
    if ('from' in redirect && typeof redirect.from === 'string') return open(redirect.from, 'r');
    if ('to' in redirect && typeof redirect.to === 'string') return open(redirect.to, 'w');
    return 'pipe';
  };
  const length = Math.max(2, ...Object.keys(redirects).map(Number)) + 1;
  return {
    stdio: Array.from({ length }, (_, descriptor) => slotOf(redirects[descriptor], descriptor)),
    close,
  };
}

/** Starts the flow of text and streams. It returns what undoes that, once the child has gone. */
export function connectRedirects(
  redirects: Redirects,
  pipes: readonly (Readable | Writable | null | undefined)[],
  fail: (error: Error) => void,
): () => void {
  const undo: (() => void)[] = [];
  for (const [descriptor, redirect] of Object.entries(redirects)) {
    const pipe = pipes[Number(descriptor)] as (Readable & Writable) | null | undefined;
    if (!pipe || redirect === 'inherit') continue;
    // A child may leave without reading all its input. Its status says whether that is a failure.
    pipe.on(
      'error',
      (error) => ['EPIPE', 'ECONNRESET'].includes(codeOf(error) ?? '') || fail(error),
    );

    if ('text' in redirect) {
      pipe.end(redirect.text);
    } else if ('from' in redirect && typeof redirect.from !== 'string') {
      const source = redirect.from;
      source.on('error', fail).pipe(pipe);
      undo.push(() => source.unpipe(pipe).off('error', fail));
    } else if ('to' in redirect && typeof redirect.to !== 'string') {
      const target = redirect.to;
      const drop = (error: Error): void => {
        pipe.destroy();
        fail(error);
      };
      pipe.pipe(target.on('error', drop), { end: false });
      undo.push(() => target.off('error', drop));
    }
  }
  return () => undo.forEach((step) => step());
}
