// Shows a long text through the user's pager.

import type { Environment } from '../config/context.js';

/** The shell's statuses for a program that cannot be run, and for one that is not there. */
const NOT_RUN = [126, 127];

/** False if stdout is no terminal or there is no pager, so that the text is still to be shown. */
export function page(text: string, env: Environment): boolean {
  if (!process.stdout.isTTY || env['TERM'] === 'dumb') return false;
  // As for man and git, the variable holds a shell command, so that it can have arguments.
  const pager = env['MANPAGER'] || env['PAGER'];
  const { spawnSync } = process.getBuiltinModule('node:child_process');

  // Ctrl-C is the pager's to handle; dying of it would hand the shell a terminal that is in use.
  const ignore = (): undefined => undefined;
  process.on('SIGINT', ignore);
  const { status, error } = spawnSync(pager || 'less', {
    shell: Boolean(pager),
    input: text,
    stdio: ['pipe', 'inherit', 'ignore'],
    env: { ...env, LESS: `-R ${env['LESS'] ?? '-FX'}` },
  });
  process.off('SIGINT', ignore);
  return status === null ? error === undefined : !NOT_RUN.includes(status);
}
