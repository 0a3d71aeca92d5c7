// Reads one answer: from a terminal with line editing, or else as the next line of stdin.

import { read } from 'node:fs';
import { causeOf, codeOf } from '../../messages/wording.js';
import { write } from '../../process/streams.js';
import { currentInterruptSignal } from '../interrupt.js';
import { pauseStatusLines } from '../progress/status-lines.js';
import { asInterruption, ScriptError } from '../reporting/failure.js';

const NEWLINE = 0x0a;
const POLL_MS = 10;

let previous: Promise<unknown> = Promise.resolve();

/** `undefined` at the end of the input. Questions that are asked together take turns. */
export function readAnswer(prompt: string, hidden: boolean): Promise<string | undefined> {
  const isTerminal = stdinIsTerminal();
  const ask = (): Promise<string | undefined> => {
    const resumeProgress = pauseStatusLines();
    const answer =
      isTerminal && (hidden || process.stderr.isTTY)
        ? fromTerminal(prompt, hidden)
        : untilInterrupted(fromLine(prompt, isTerminal));
    return answer.finally(resumeProgress);
  };
  const answer = previous.then(ask, ask);
  previous = answer;
  return answer;
}

export function stdinIsTerminal(): boolean {
  return process.getBuiltinModule('node:tty').isatty(0);
}

function untilInterrupted<Value>(work: Promise<Value>, stop?: () => void): Promise<Value> {
  const signal = currentInterruptSignal();
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => {
      reject(interruption());
      stop?.();
    };
    signal.addEventListener('abort', onAbort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}

function interruption(): ScriptError {
  return asInterruption(new ScriptError('interrupted'));
}

/** Lines that were typed ahead of the next question, as when several lines are pasted. */
const typedAhead: string[] = [];

function fromTerminal(prompt: string, hidden: boolean): Promise<string | undefined> {
  if (typedAhead.length > 0) {
    write('stderr', `${prompt}\n`);
    return Promise.resolve(typedAhead.shift());
  }
  const { createInterface } = process.getBuiltinModule('node:readline');
  // With no output, readline still edits the line and turns the terminal's echo off.
  const output = hidden ? undefined : process.stderr;
  const lines = createInterface({
    input: process.stdin,
    output,
    prompt,
    terminal: true,
    historySize: 0,
  });
  if (hidden) write('stderr', prompt);
  else lines.prompt();

  const typed = new Promise<string | undefined>((resolve, reject) => {
    let answer: string | undefined;
    let isInterrupted = false;
    lines.on('line', (line) => {
      if (answer !== undefined) return void typedAhead.push(line);
      answer = line;
      setImmediate(() => lines.close());
    });
    lines.on('SIGINT', () => {
      isInterrupted = true;
      lines.close();
    });
    // By now the terminal is as it was found.
    lines.on('close', () => {
      if (hidden || answer === undefined) write('stderr', '\n');
      if (!isInterrupted) return void setTimeout(() => resolve(answer));
      // A handler of the script's own runs before the prompt fails. Windows would kill past it.
      if (!process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
      setTimeout(() => reject(interruption()), POLL_MS);
    });
  });
  return untilInterrupted(typed, () => lines.close());
}

/** A byte at a time, so that what follows the answer is still there for the script and its children. */
async function fromLine(prompt: string, isTerminal: boolean): Promise<string | undefined> {
  write('stderr', prompt);
  const bytes: number[] = [];
  let byte = await nextByte();
  for (; byte !== undefined && byte !== NEWLINE; byte = await nextByte()) bytes.push(byte);
  if (!isTerminal || byte === undefined) write('stderr', '\n');
  if (byte === undefined && bytes.length === 0) return undefined;
  return Buffer.from(bytes)
    .toString()
    .replace(/^\ufeff|\r$/g, '');
}

async function nextByte(): Promise<number | undefined> {
  const buffer = Buffer.alloc(1);
  for (;;) {
    try {
      return (await readFrom(buffer)) === 0 ? undefined : buffer[0];
    } catch (error) {
      // Windows reports the end of a pipe as an error, and a shared descriptor may be non-blocking.
      if (codeOf(error) === 'EOF') return undefined;
      if (codeOf(error) !== 'EAGAIN') throw new ScriptError(`cannot read stdin: ${causeOf(error)}`);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }
}

function readFrom(buffer: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    read(0, buffer, 0, 1, null, (error, length) => (error ? reject(error) : resolve(length)));
  });
}
