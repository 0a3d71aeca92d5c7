// Reports the progress of one job: live on a terminal, and now and then in a log.

import { displayOf } from '../../process/display.js';
import { safeText } from '../../process/safe-text.js';
import { report } from '../../process/streams.js';
import { verbosity } from '../reporting/messages.js';
import { logLine, terminalLine, type Progress } from './format.js';
import { addStatusLine } from './status-lines.js';

const FRAME_MS = 100;
/** The pause between two lines in a log doubles from the first to the longest. */
const FIRST_LOG_MS = 5000;
const LONGEST_LOG_MS = 60_000;

/** `update` may be called at any rate: it does nothing until the next output is due. */
interface Reporter {
  readonly update: () => void;
  readonly close: () => void;
}

export function startReporting(progress: Progress): Reporter {
  if (verbosity() < 0) return { update: () => undefined, close: () => undefined };
  const canDraw = process.stderr.isTTY && process.env['TERM'] !== 'dumb';
  const { update, close } = canDraw ? onTerminal(progress) : inLog(progress);
  const timer = setInterval(update, FRAME_MS / 2).unref();
  return {
    update,
    close: () => {
      clearInterval(timer);
      close();
    },
  };
}

function onTerminal(progress: Progress): Reporter {
  const label = safeText('stderr', progress.label);
  const line = addStatusLine(() => {
    const { columns, color } = displayOf(process.env, process.stderr);
    // Some terminals wrap as soon as the last column is written.
    const width = Math.min(columns, process.stderr.columns || columns) - 1;
    return terminalLine({ ...progress, label }, width, color);
  });
  return { update: throttle(line.redraw, () => FRAME_MS), close: line.remove };
}

function inLog(progress: Progress): Reporter {
  const log = (): void => report('stderr', logLine(progress));
  const pause = (calls: number): number => Math.min(FIRST_LOG_MS * 2 ** calls, LONGEST_LOG_MS);
  return { update: throttle(log, pause), close: () => undefined };
}

function throttle(action: () => void, pauseAfter: (calls: number) => number): () => void {
  let calls = 0;
  let last = process.uptime();
  return () => {
    const now = process.uptime();
    if ((now - last) * 1000 < pauseAfter(calls)) return;
    last = now;
    calls++;
    action();
  };
}
