// Runs the std-cli command, and writes small tools for it to work on.

import { STD_CLI } from './sandbox.js';

export const stdCli = (box, ...args) => box.node([STD_CLI, ...args]);

/** `run: true` stands for a handler. */
export function tool(options, settings = {}) {
  const declared = JSON.stringify([options, settings]).replaceAll('"run":true', 'run() {}');
  return `import { stdGetOptions } from 'std-cli'; stdGetOptions(...${declared})`;
}

/** The lines of stderr, without the command's name. */
export function complaints({ stderr }) {
  return stderr
    .replace(/^std-cli: (?:error: )?/gm, '')
    .split('\n')
    .filter(Boolean);
}
