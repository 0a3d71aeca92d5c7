// Keeps a few lines at the bottom of the terminal, below all that the tool prints.
// The cursor is never hidden, so that no signal or crash can leave the user without one.

import { statMaybePipe } from '../../files/stat.js';
import { stopEcho } from './echo.js';

const MOST_LINES = 5;
/** What goes into a pipe may reach the same terminal a moment later, as through `tee`. */
const PIPE_DELAY_S = 0.08;
/** A job that is shorter than this is spared the cost of turning the echo off. */
const SHORT_JOB_S = 0.1;
const NEWLINE = 0x0a;

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

const lines: (() => string)[] = [];
let screen: Screen | undefined;
let pauses = 0;

interface Screen {
  readonly draw: () => void;
  /** Leaves the terminal as it was found, until the next `draw`. */
  readonly leave: () => void;
  readonly close: () => void;
}

/** `render` gives the line's present text, which must be narrower than the terminal. */
export function addStatusLine(render: () => string): { redraw: () => void; remove: () => void } {
  lines.push(render);
  const { draw, close } = (screen ??= openScreen());
  draw();
  return {
    redraw: draw,
    remove: () => {
      lines.splice(lines.indexOf(render), 1);
      if (lines.length > 0) return draw();
      screen = undefined;
      close();
    },
  };
}

/** Leaves the terminal to a prompt or a child. It returns what takes the terminal back. */
export function pauseStatusLines(): () => void {
  pauses++;
  screen?.leave();
  return () => void pauses--;
}

function openScreen(): Screen {
  const { stdout, stderr } = process;
  const writeToTerminal = stderr.write.bind(stderr);
  let drawn: readonly string[] = [];
  let isMidLine = false;
  let pipeWrittenAt = -Infinity;

  const openedAt = process.uptime();
  const isPiped = isPipe(stdout.fd);
  let restoreEcho: (() => void) | undefined;

  // The cursor rests at the start of the first line, and stays there if the terminal wraps them anew.
  const show = (texts: readonly string[]): void => {
    if (texts.join('\n') === drawn.join('\n')) return;
    const up = texts.length > 1 ? `\x1b[${texts.length - 1}A` : '';
    const unwrapped = `\x1b[?7l\x1b[2K${texts.join('\n\x1b[2K')}\x1b[?7h`;
    writeToTerminal(`\r${unwrapped}\x1b[J\r${up}`);
    drawn = texts;
  };
  const erase = (): void => show([]);
  const draw = (): void => {
    if (pauses > 0 || isMidLine || process.uptime() - pipeWrittenAt < PIPE_DELAY_S) return;
    // The reader of a pipe may be a pager, which sets the terminal as it needs it.
    if (!isPiped && process.uptime() - openedAt >= SHORT_JOB_S) restoreEcho ??= stopEcho();
    show(lines.slice(0, Math.min(MOST_LINES, stderr.rows || 1)).map((render) => render()));
  };
  const leave = (): void => {
    erase();
    restoreEcho?.();
    restoreEcho = undefined;
  };

  const streams = stdout.isTTY || isPiped ? [stdout, stderr] : [stderr];
  const restorers = streams.map((stream) =>
    interceptWrites(stream, (write, chunk) => {
      erase();
      const result = write();
      if (!stream.isTTY) pipeWrittenAt = process.uptime();
      else if (chunk.length > 0) isMidLine = chunk.at(-1) !== '\n' && chunk.at(-1) !== NEWLINE;
      draw();
      return result;
    }),
  );

  const close = (): void => {
    leave();
    process.off('exit', close);
    for (const restore of restorers) restore();
  };
  process.prependListener('exit', close);
  return { draw, leave, close };
}

function isPipe(descriptor: number): boolean {
  const stats = statMaybePipe(descriptor);
  return stats.isFIFO() || stats.isSocket();
}

/** It returns what undoes that. A wrapper that someone has added since then stays in place. */
function interceptWrites(
  stream: NodeJS.WriteStream,
  around: (write: () => boolean, chunk: string | Uint8Array) => boolean,
): () => void {
  const original = Reflect.get(stream, 'write') as Write;
  let isActive = true;
  const wrapper: Write = (chunk, ...rest) => {
    const write = (): boolean => original.call(stream, chunk, ...rest);
    return isActive ? around(write, chunk) : write();
  };
  Reflect.set(stream, 'write', wrapper);
  return () => {
    isActive = false;
    if (stream.write === wrapper) Reflect.set(stream, 'write', original);
  };
}
