// Temporary home folders, and tools that run in them as real processes.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LIBRARY = join(ROOT, 'packages/std-cli');
export const STD_CLI = join(LIBRARY, 'bin/std-cli.js');

// Every sandbox lies below this folder, and so finds the library as an installed package.
const base = realpathSync(mkdtempSync(join(tmpdir(), 'std-cli-test-')));
mkdirSync(join(base, 'node_modules'));
symlinkSync(LIBRARY, join(base, 'node_modules/std-cli'));
for (const name of ['commander', 'zod']) {
  symlinkSync(join(ROOT, 'test/node_modules', name), join(base, 'node_modules', name));
}
process.on('exit', () => rmSync(base, { recursive: true, force: true }));

/** A folder with these files, which serves as both the home folder and the working directory. */
export function sandbox(files = {}) {
  const home = mkdtempSync(join(base, 'home-'));
  const path = (name) => join(home, name);
  const env = {
    PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
    HOME: home,
    LANG: 'C.UTF-8',
  };
  const settings = (options) => ({ cwd: home, ...options, env: { ...env, ...options.env } });

  const box = {
    home,
    env,
    path,
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    write(name, content, mode) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content, { mode });
    },
    exec(command, args = [], options = {}) {
      const limits = { encoding: 'utf8', timeout: 50_000, maxBuffer: 2 ** 28 };
      const { status, stdout, stderr, error } = spawnSync(command, args, {
        ...limits,
        ...settings(options),
      });
      if (error && error.code !== 'EPIPE') throw error;
      return { status, stdout, stderr };
    },
    node: (args, options) => box.exec(process.execPath, args, options),
    shell: (line, options) => box.exec('bash', ['-o', 'pipefail', '-c', line], options),
    /** Runs the tool that `toolBox` wrote. */
    run: (args = [], options) => box.node([path('doit.mjs'), ...args], options),
    /** Starts that tool, and waits until it prints something. */
    async start(args = []) {
      const child = spawn(process.execPath, ['doit.mjs', ...args], settings({}));
      await once(child.stdout, 'data');
      return child;
    },
  };
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  return box;
}

/** A sandbox with a tool named doit, whose code sees the library as `cli` and the toolkit as `script`. */
export function toolBox(code, files = {}) {
  const imports = ["import * as cli from 'std-cli';"];
  if (/\bscript\b/.test(code)) imports.push("import * as script from 'std-cli/script';");
  return sandbox({ 'doit.mjs': `${imports.join('\n')}\n${code}\n`, ...files });
}

/** Skips the tests of a `describe` where a program is missing. CI has them all, so there it fails. */
export function needs(program) {
  before(function () {
    if (spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0) return;
    if (process.env.STD_CLI_NO_SKIP) throw new Error(`${program} is not installed`);
    console.log(`\n  skipping "${this.test.parent.fullTitle()}": ${program} is not installed`);
    this.skip();
  });
}

/** Code that stops being root, which may read and write anything, once the library is loaded. */
export const DROP_ROOT = 'if (process.getuid() === 0) process.setuid(65534);';

export function openToAll(box) {
  box.exec('chmod', ['a+rx', base, box.home]);
}
