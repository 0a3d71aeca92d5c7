// Writes shell scripts that use `std-cli getopt`, in a sandbox that has the command in its PATH.

import { symlinkSync } from 'node:fs';
import { sandbox, STD_CLI } from './sandbox.js';

export const EVAL = 'eval "$(std-cli getopt "$0" -- "$@" || echo exit 1)"';

/** The YAML's first line is line 3 of the script. */
export function shellScript(yaml, body = 'echo ran', shell = 'bash') {
  const comment = yaml.split('\n').map((line) => `#   ${line}`);
  return [`#!/usr/bin/env ${shell}`, '# std-cli:', ...comment, 'set -u', EVAL, body, ''].join('\n');
}

/** A file whose text starts with `#!` is executable, and `run` starts the one named prune. */
export function shellBox(files = {}) {
  const box = sandbox({ 'bin/.keep': '' });
  for (const [name, text] of Object.entries(files)) {
    box.write(name, text, text.startsWith('#!') ? 0o755 : 0o644);
  }
  symlinkSync(STD_CLI, box.path('bin/std-cli'));
  box.env.PATH = `${box.path('bin')}:${box.env.PATH}`;
  box.run = (args = [], options) => box.exec('./prune', args, options);
  return box;
}
