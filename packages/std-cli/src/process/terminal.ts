// Reads one answer from the terminal, with line editing.

import { closeSync, constants, openSync, readSync } from 'node:fs';
import { readWaiting } from '../config/files/bounded-read.js';
import { STYLE } from '../messages/palette.js';
import { asInterruption, ScriptError } from '../messages/script-error.js';
import { safeText } from './safe-text.js';
import { write } from './streams.js';

/** Bold, underlined and the like, and the colours that no usual background has. */
// eslint-disable-next-line no-control-regex
const READABLE_STYLE = /^\x1b\[(?:(?:0?[0-4]|2[2-4]|[39][1-6]|39)?[;m])+$/;

export interface Editor {
  readonly close: () => void;
}

export interface Listeners {
  /** For each line. Several may come at once, as when they are pasted. */
  readonly onLine: (line: string) => void;
  /** By now the terminal is as it was found. */
  readonly onClose: (isInterrupted: boolean) => void;
}

export function stdinIsTerminal(): boolean {
  return process.getBuiltinModule('node:tty').isatty(0);
}

/** Data in a question must not hide the rest of it, as black on black would. */
export function promptOf(question: string): string {
  const text = safeText('stderr', question.trimEnd()).replace(STYLE, (style) =>
    READABLE_STYLE.test(style) ? style : '',
  );
  return text.includes('\x1b') ? `${text}\x1b[0m ` : `${text} `;
}

export function openEditor(
  prompt: string,
  hidden: boolean,
  { onLine, onClose }: Listeners,
): Editor {
  const { createInterface } = process.getBuiltinModule('node:readline');
  // readline redraws its prompt, so it gets only the last line.
  const lastLine = prompt.lastIndexOf('\n') + 1;
  const lines = createInterface({
    input: process.stdin,
    // With no output, readline still edits the line and turns the terminal's echo off.
    output: hidden ? undefined : process.stderr,
    prompt: prompt.slice(lastLine),
    terminal: true,
    historySize: 0,
  });
  const show = (): void => {
    write('stderr', hidden ? prompt : prompt.slice(0, lastLine));
    lines.prompt();
  };
  let [hasLine, isInterrupted] = [false, false];

  // readline's own way stops only this process of the job, and reads nothing after `fg`.
  const suspend = (): void => {
    lines.write('', { name: 'end' });
    lines.write('', { ctrl: true, name: 'u' });
    process.stdin.setRawMode(false);
    process.kill(0, 'SIGTSTP');
    process.stdin.setRawMode(true);
    write('stderr', '\r');
    show();
  };
  // After any other stop, the shell has turned the echo on again.
  const resume = (): void => void process.stdin.setRawMode(false).setRawMode(true);
  process.on('SIGCONT', resume);

  lines.on('SIGTSTP', suspend);
  lines.on('line', (line) => {
    hasLine = true;
    onLine(line);
  });
  lines.on('SIGINT', () => {
    isInterrupted = true;
    lines.close();
  });
  lines.on('close', () => {
    process.off('SIGCONT', resume);
    if (hidden || !hasLine) write('stderr', '\n');
    // A handler of the script's own runs before the prompt fails. Windows would kill past it.
    if (isInterrupted && !process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
    onClose(isInterrupted);
  });
  show();
  return { close: () => lines.close() };
}

/** The same editor, fed without the event loop. It gives nothing at the end of the input. */
export function askAtOnce(prompt: string): string | undefined {
  let answer: string | undefined;
  let [isOpen, isInterrupted] = [true, false];
  const { close } = openEditor(prompt, false, {
    onLine: (line) => (answer ??= line),
    onClose: (bySignal) => ([isOpen, isInterrupted] = [false, bySignal]),
  });
  const keys = Buffer.alloc(1024);
  try {
    while (isOpen && answer === undefined) {
      const length = readWaiting(0, keys);
      if (length === 0) break;
      process.stdin.emit('data', keys.subarray(0, length));
    }
  } finally {
    if (isOpen) close();
  }
  if (isInterrupted) throw interruption();
  return answer;
}

export function interruption(): ScriptError {
  return asInterruption(new ScriptError('interrupted'));
}

/** Drops what has been typed so far. Windows cannot read a terminal without waiting. */
export function discardInput(): void {
  const { stdin } = process;
  if (stdin.readableLength > 0) stdin.read();
  const terminal = openWithoutWaiting('/dev/tty') ?? openWithoutWaiting('/dev/stdin');
  if (terminal === undefined) return;
  const wasRaw = stdin.isRaw;
  // Only so can a line be read that has not been ended.
  stdin.setRawMode(true);
  try {
    while (readSync(terminal, Buffer.alloc(4096)) > 0);
  } catch {
    // There is nothing more.
  }
  stdin.setRawMode(wasRaw);
  closeSync(terminal);
}

function openWithoutWaiting(path: string): number | undefined {
  try {
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
}
