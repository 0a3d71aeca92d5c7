// Keeps a few lines at the bottom of the terminal, below all that the tool prints.
// The cursor is never hidden, so that no signal or crash can leave the user without one.

import { statMaybePipe } from '../../files/stat.js';

const MOST_LINES = 5;
/** What goes into a pipe may reach the same terminal a moment later, as through `tee`. */
const PIPE_DELAY_S = 0.08;
const NEWLINE = 0x0a;

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

const lines: (() => string)[] = [];
let screen: Screen | undefined;
let pauses = 0;

interface Screen {
  readonly draw: () => void;
  readonly erase: () => void;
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
  screen?.erase();
  return () => void pauses--;
}

function openScreen(): Screen {
  const { stdout, stderr } = process;
  const writeToTerminal = stderr.write.bind(stderr);
  let drawn: readonly string[] = [];
  let isMidLine = false;
  let pipeWrittenAt = -Infinity;

  const show = (texts: readonly string[]): void => {
    if (texts.join('\n') === drawn.join('\n')) return;
    const up = drawn.length > 1 ? `\x1b[${drawn.length - 1}A` : '';
    writeToTerminal(`\r${up}${texts.join('\x1b[K\n')}\x1b[J`);
    drawn = texts;
  };
  const erase = (): void => show([]);
  const draw = (): void => {
    if (pauses > 0 || isMidLine || process.uptime() - pipeWrittenAt < PIPE_DELAY_S) return;
    show(lines.slice(0, Math.min(MOST_LINES, stderr.rows || 1)).map((render) => render()));
  };

  const streams = stdout.isTTY || isPipe(stdout.fd) ? [stdout, stderr] : [stderr];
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
    erase();
    process.off('exit', close);
    for (const restore of restorers) restore();
  };
  process.prependListener('exit', close);
  return { draw, erase, close };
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
