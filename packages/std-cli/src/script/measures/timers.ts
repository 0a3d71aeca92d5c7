// A stopwatch for the whole script. Until it is started, it counts from the start of the process.

import { timeUnit } from './units.js';

let started = 0;
let lastShown = 0;

/**
 * Sets the stopwatch to zero.
 *
 * @example
 * startTimer();
 */
export function startTimer(): void {
  started = lastShown = process.uptime();
}

/**
 * The time since the stopwatch was started.
 *
 * @example
 * say(`done in ${showElapsed()}`); // done in 1.25s
 */
export function showElapsed(): string {
  return since(started);
}

/**
 * The time since the last call, or else since the stopwatch was started.
 *
 * @example
 * mutter(`sorted in ${showDelta()}`); // sorted in 12.5ms
 */
export function showDelta(): string {
  const delta = since(lastShown);
  lastShown = process.uptime();
  return delta;
}

export function since(uptime: number): string {
  return timeUnit(process.uptime() - uptime, 3);
}
