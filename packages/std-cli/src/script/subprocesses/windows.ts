// Starts a program on Windows, where npm and most tools are `.cmd` shims that only cmd.exe can run.

import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, extname, resolve } from 'node:path';
import spawnBatch from 'cross-spawn';

const RUNNABLE = ['.com', '.exe', '.bat', '.cmd'];

export function spawn(
  program: string,
  args: readonly string[],
  options: SpawnOptions & { cwd: string | undefined },
): ChildProcess {
  const env = withoutTwins(options.env ?? {});
  const path = Object.entries(env).find(([name]) => name.toUpperCase() === 'PATH')?.[1];
  const file = find(program, path ?? '', options.cwd ?? '.');
  if (!file || !/\.(?:bat|cmd)$/i.test(file)) {
    const { spawn } = process.getBuiltinModule('node:child_process');
    return spawn(file ?? program, args, { ...options, env });
  }
  const broken = args.findIndex((word) => /[\r\n]/.test(word));
  if (broken >= 0) {
    throw new Error(
      `argument ${broken + 1} has a line break, which a batch file cannot take; pass it in a file or on stdin`,
    );
  }
  return spawnBatch(file, args, { ...options, env });
}

/** `Path` and `PATH` are one variable, and Node would pick by the alphabet instead of the last. */
function withoutTwins(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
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
