// Keeps the terminal from echoing keys, since an echoed Enter would move the cursor off the bars.
// Node's raw mode would also take Ctrl-C from the terminal, so stty does it.

import { isInForeground } from '../subprocesses/process-tree.js';

/** It returns what turns the echo on again. Node does that itself if SIGINT or SIGTERM kills it. */
export function stopEcho(): () => void {
  const isOn = /(?<!\S)echo(?!\S)/.test(stty('-a'));
  if (isOn) stty('-echo');
  return () => void (isOn && stty('echo'));
}

/** A job in the background would be stopped for changing the terminal. */
function stty(setting: string): string {
  if (process.platform === 'win32') return '';
  const isOurs =
    isInForeground() ?? outputOf('ps', '-o', 'stat=', '-p', String(process.pid)).includes('+');
  return isOurs ? outputOf('stty', setting) : '';
}

function outputOf(program: string, ...words: string[]): string {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  try {
    return (
      spawnSync(program, words, { stdio: [2, 'pipe', 'ignore'], encoding: 'utf8' }).stdout ?? ''
    );
  } catch {
    // Node's permission model may forbid it.
    return '';
  }
}
