// Words the progress of one job, for a terminal or for a log.

import { widthOf } from '../../documents/render/width.js';
import { palette, STYLE } from '../../messages/palette.js';
import { truncate } from '../../documents/render/truncate.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAMES_PER_SECOND = 10;
const BAR = { narrowest: 8, widest: 30 };

export interface Progress {
  readonly label: string;
  /** As `process.uptime` gives it. */
  readonly started: number;
  /** The items that are finished. A promise has none. */
  readonly done?: number;
  readonly total?: number | undefined;
  readonly unit?: 'bytes' | undefined;
}

/** `Restarting: 3/10, 14s left` */
export function logLine(progress: Progress): string {
  return `${progress.label}: ${figuresOf(progress).join(', ')}`;
}

/** `Restarting  ███░░░░░░░  3/10  14s left`. The bar shrinks first, and then the label. */
export function terminalLine(progress: Progress, width: number, color: boolean): string {
  const { done = 0, total } = progress;
  const accent = (text: string): string => (color ? palette.placeholder(text) : text);
  const label = progress.label.replace(STYLE, '').replace(/\s+/g, ' ');
  const figures = `  ${figuresOf(progress).join('  ')}`;

  if (!total) {
    const frame = Math.floor(elapsed(progress) * FRAMES_PER_SECOND) % SPINNER.length;
    const text = truncate(label, width - 2 - figures.length) + figures;
    return `${accent(SPINNER.charAt(frame))} ${truncate(text, width - 2)}`;
  }
  const widest = progress.unit ? '000.0 MB' : total;
  // The room for the figures is set aside once, so that the bar keeps its length as they change.
  const reserved = Math.max(`  ${widest}/${widest}  00m 00s left`.length, figures.length);
  const length = Math.min(
    Math.max(width - widthOf(label) - 2 - reserved, BAR.narrowest),
    BAR.widest,
  );
  const room = width - 2 - length - figures.length;
  if (room < Math.min(widthOf(label), BAR.narrowest)) {
    return truncate(truncate(label, width - figures.length) + figures, width);
  }
  const filled = Math.floor(length * Math.min(done / total, 1));
  const bar = accent('█'.repeat(filled)) + '░'.repeat(length - filled);
  return `${truncate(label, room)}  ${bar}${figures}`;
}

function figuresOf(progress: Progress): string[] {
  const { done, total } = progress;
  const seconds = elapsed(progress);
  const amount = progress.unit ? size : String;
  if (done === undefined) return [clock(Math.floor(seconds))];
  if (!total || done > total) return [amount(done), clock(Math.floor(seconds))];
  const count = `${amount(done)}/${amount(total)}`;
  if (done === 0) return [count];
  return [count, `${clock(Math.ceil((seconds / done) * (total - done)))} left`];
}

/** `512 B`, `1.5 MB`, in thousands, as an option of the type `size` reads them. */
function size(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 5);
  if (power === 0) return `${bytes} B`;
  return `${(bytes / 1000 ** power).toFixed(1)} ${'kMGTP'.charAt(power - 1)}B`;
}

function elapsed({ started }: Progress): number {
  return process.uptime() - started;
}

/** `45s`, `2m 05s`, `1h 30m` */
function clock(seconds: number): string {
  const padded = (count: number): string => String(count % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds}s`;
  if (minutes < 60) return `${minutes}m ${padded(seconds)}s`;
  return `${Math.floor(minutes / 60)}h ${padded(minutes)}m`;
}
