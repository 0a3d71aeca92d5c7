// Asks until an answer is accepted: on a terminal with line editing, or else from the lines of stdin.

import { read } from 'node:fs';
import { ScriptError } from '../../messages/script-error.js';
import { causeOf, codeOf, quote } from '../../messages/wording.js';
import { state } from '../../process/state.js';
import { report, write } from '../../process/streams.js';
import { discardInput, interruption, openEditor, promptOf } from '../../process/terminal.js';
import { stdinIsTerminal, type Editor } from '../../process/terminal.js';
import { currentInterruptSignal } from '../interrupt.js';
import { pauseStatusLines } from '../progress/status-lines.js';

export { checkCanAsk, yesOrNo } from '../../process/confirmation.js';

/** A password is not shown, and a confirmation takes nothing that was typed before it appeared. */
type Kind = 'plain' | 'password' | 'confirmation';

const NEWLINE = 0x0a;
const POLL_MS = 10;

let previous: Promise<unknown> = Promise.resolve();
/** Lines that were typed ahead of the next question, as when several lines are pasted. */
const typedAhead: string[] = [];

export async function ask<Value>(
  question: string,
  parse: (answer: string) => Value | undefined | Promise<Value | undefined>,
  kind: Kind = 'plain',
): Promise<Value> {
  if (state().stdinReaders && !stdinIsTerminal()) {
    throw new ScriptError(`cannot ask ${quote(question)}, because inputLines is reading stdin`);
  }
  for (;;) {
    const answer = await readAnswer(promptOf(question), kind);
    if (answer === undefined) {
      throw new ScriptError(`end of input, with no answer to ${quote(question.trimEnd())}`);
    }
    try {
      const value = await parse(answer);
      if (value !== undefined) return value;
      report('stderr', `${quote(answer)} is not a valid answer`);
    } catch (error) {
      report('stderr', causeOf(error));
    }
  }
}

/** `undefined` at the end of the input. Questions that are asked together take turns. */
function readAnswer(prompt: string, kind: Kind): Promise<string | undefined> {
  const isTerminal = stdinIsTerminal();
  const read = (): Promise<string | undefined> => {
    const resumeProgress = pauseStatusLines();
    const answer =
      isTerminal && (kind === 'password' || process.stderr.isTTY)
        ? fromTerminal(prompt, kind)
        : untilInterrupted(fromLine(prompt, isTerminal));
    return answer.finally(resumeProgress);
  };
  const answer = previous.then(read, read);
  previous = answer;
  return answer;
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

function fromTerminal(prompt: string, kind: Kind): Promise<string | undefined> {
  if (kind === 'confirmation') {
    typedAhead.length = 0;
    discardInput();
  }
  if (typedAhead.length > 0) {
    write('stderr', `${prompt}\n`);
    return Promise.resolve(typedAhead.shift());
  }
  let editor: Editor;
  const typed = new Promise<string | undefined>((resolve, reject) => {
    let answer: string | undefined;
    editor = openEditor(prompt, kind === 'password', {
      onLine(line) {
        if (answer !== undefined) return void typedAhead.push(line);
        answer = line;
        setImmediate(editor.close);
      },
      onClose(isInterrupted) {
        if (isInterrupted) setTimeout(() => reject(interruption()), POLL_MS);
        else setTimeout(() => resolve(answer));
      },
    });
  });
  return untilInterrupted(typed, () => editor.close());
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
