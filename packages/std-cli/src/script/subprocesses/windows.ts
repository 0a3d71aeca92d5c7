// Starts a program on Windows, where npm and most tools are `.cmd` files, which Node will not start.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, extname, resolve } from 'node:path';
import spawnBatch from 'cross-spawn';
import { readNodeShim } from './node-shim.js';

const RUNNABLE = ['.com', '.exe', '.bat', '.cmd'];
const BATCH = /\.(?:bat|cmd)$/i;

export function spawn(
  program: string,
  args: readonly string[],
  options: SpawnOptions & { cwd: string | undefined },
): ChildProcess {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const env = withUniqueNames(options.env ?? {});
  const locate = (name: string): string | undefined =>
    find(name, valueOf(env, 'PATH') ?? '', options.cwd ?? '.');
  const file = locate(program);
  if (!file || !BATCH.test(file)) return spawn(file ?? program, args, { ...options, env });

  const shim = readNodeShim(file);
  const node = shim?.nodes.map(locate).find(Boolean);
  if (shim && node && !BATCH.test(node)) {
    const before = valueOf(env, 'NODE_PATH');
    const NODE_PATH = shim.nodePaths
      .at(before ? -1 : 0)
      ?.replace('%NODE_PATH%', () => before ?? '');
    const all = NODE_PATH ? withUniqueNames({ ...env, NODE_PATH }) : env;
    return spawn(node, [shim.script, ...args], { ...options, env: all });
  }
  const multiline = args.findIndex((word) => /[\r\n]/.test(word));
  if (multiline >= 0) {
    throw new Error(
      `argument ${multiline + 1} has a line break, which a batch file cannot take; pass it in a file or on stdin`,
    );
  }
  return spawnBatch(file, args, { ...options, env });
}

function valueOf(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}

/** `Path` and `PATH` are one variable, and Node would pick by the alphabet instead of the last. */
function withUniqueNames(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const entries = Object.entries(env).map((entry) => [entry[0].toUpperCase(), entry] as const);
  return Object.fromEntries(new Map(entries).values());
}

/** cross-spawn's own search starts in the working directory, and so would run a stranger's `npm.cmd`. */
function find(program: string, path: string, cwd: string): string | undefined {
  const folders = /[/\\:]/.test(program) ? ['.'] : path.replaceAll('"', '').split(delimiter);
  const endings = RUNNABLE.includes(extname(program).toLowerCase()) ? [''] : RUNNABLE;
  return folders
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => resolve(cwd, folder, program + ending)))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
