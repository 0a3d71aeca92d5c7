// Shows a long text through the user's pager.

import { dirname } from 'node:path';
import type { Environment } from '../config/context.js';

const LESS_ALONE = /^\s*(?:\S*[/\\])?less(?:\.exe)?(?:\s[^|]*)?$/;
const INTERRUPTED = 130;

/** False if stdout is no terminal or the pager fails, so that the text is still to be shown. */
export function page(text: string, env: Environment): boolean {
  if (!process.stdout.isTTY || env['TERM'] === 'dumb') return false;
  // As for man and git, the variable holds a shell command, so that it can have arguments.
  const pager = env['MANPAGER']?.trim() || env['PAGER']?.trim();
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util');

  // Ctrl-C is the pager's to handle; dying of it would hand the shell a terminal that is in use.
  const ignore = (): undefined => undefined;
  process.on('SIGINT', ignore);
  const { status, signal } = spawnSync(pager ? ifInstalled(pager) : 'less', {
    shell: Boolean(pager),
    // Only less can be told to pass styles on. To `col` and to editors they are text.
    input: LESS_ALONE.test(pager || 'less') ? text : stripVTControlCharacters(text),
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { ...env, LESS: `-R ${env['LESS'] ?? '-FX'}` },
    // Windows looks for a program in the working directory first.
    cwd: process.platform === 'win32' ? dirname(process.execPath) : undefined,
  });
  process.off('SIGINT', ignore);
  return status === 0 || status === INTERRUPTED || signal === 'SIGINT';
}

/** One profile serves many machines, so a pager that this one lacks is worth no message. */
function ifInstalled(pager: string): string {
  const program = /^[\w./][\w./-]*(?=\s|$)/.exec(pager)?.[0];
  if (!program || process.platform === 'win32') return pager;
  return `command -v ${program} >/dev/null || exit 127; ${pager}`;
}
