// Writes a tool's file for `new` and `port`: its name's ending chooses the language.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, join, resolve, sep } from 'node:path';
import { UsageError } from 'std-cli';
import { moan, say } from 'std-cli/script';
import { shellQuote } from '../messages/shell-quote.js';
import { quote } from '../messages/wording.js';
import type { Shell } from './getopt/source.js';
import { checkIsNew, writeFile } from './write-file.js';

interface ToolFile {
  readonly path: string;
  /** The tool's name. */
  readonly name: string;
  /** The shell, if it is a shell script. */
  readonly shell: Shell | undefined;
}

const EXTENSION = /\.(?:m?[jt]s|(?:ba|z)?sh)$/;

export const force = { 'f|force': 'Overwrite the file if it is there' } as const;

/** A path with no ending of JavaScript, TypeScript or a shell gets `.mjs`. */
export function toolFile(written: string, advice = 'use letters, digits, - and _'): ToolFile {
  if (written.endsWith('/') || written.endsWith(sep)) {
    throw new UsageError(`${quote(written)} is a folder: name the tool's file in it`);
  }
  if (/\.c[jt]s$/.test(written)) {
    throw new UsageError('the tool is an ES module: name it .mjs or .ts');
  }
  const path = EXTENSION.test(written) ? written : `${written}.mjs`;
  const name = basename(path).replace(EXTENSION, '');
  if (!/^\w[\w.+-]*$/.test(name)) {
    throw new UsageError(`${quote(name)} cannot name a tool: ${advice}`);
  }
  const shell = path.endsWith('.zsh') ? 'zsh' : path.endsWith('sh') ? 'bash' : undefined;
  return { path, name, shell };
}

/** Puts a `#!` line before the source, and says how to try the tool. */
export function writeTool({ path, shell }: ToolFile, source: string, overwrite: boolean): void {
  const runner = shell ?? (path.endsWith('ts') ? 'npx tsx' : 'node');
  const text = `#!/usr/bin/env ${runner.includes(' ') ? `-S ${runner}` : runner}\n${source}`;
  if (!overwrite) checkIsNew(path);
  writeFile(path, text);
  say(`wrote ${path}; try: ${runner} ${shellQuote(path)} --help`);
  if (shell && !isInPath()) {
    moan(`${path} needs the std-cli command, which is not in PATH`);
  } else if (!shell && !findsLibrary(path)) {
    moan(`${path} needs std-cli, which is not installed in its folder or above`);
  }
}

function isInPath(): boolean {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, 'std-cli')));
}

function findsLibrary(path: string): boolean {
  try {
    return Boolean(createRequire(resolve(path)).resolve('std-cli'));
  } catch {
    return false;
  }
}
