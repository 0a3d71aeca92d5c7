// A Windows machine with the library installed: this one, or else Wine with Windows' Node 22.

import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, win32 } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installNode } from '../../support/other-node.js';

const LIBRARY = fileURLToPath(new URL('../../../packages/std-cli', import.meta.url));
const DRIVER = fileURLToPath(new URL('driver.cjs', import.meta.url));
const SHIM_WRITERS = { npm: 'cmd-shim', pnpm: '@zkochan/cmd-shim' };
export const isNative = process.platform === 'win32';

let base;
let node = process.execPath;
const wineEnv = () => ({ ...process.env, WINEPREFIX: join(base, 'wine'), WINEDEBUG: '-all' });
const wine = (...args) => spawnSync('wine', args, { env: wineEnv(), stdio: 'ignore' });

/** A path as Windows sees it. Wine's drive Z: is the root folder. */
const seen = (path) => (isNative ? path : win32.normalize(`Z:${path}`));

/** For a `describe` that uses `windowsBox`. The first one installs, and the exit cleans up. */
export function needsWindows() {
  before(function () {
    if (base) return;
    if (!isNative && spawnSync('wine', ['--version']).error) {
      if (process.env.STD_CLI_NO_SKIP) throw new Error('wine is not installed');
      console.log(`\n  skipping "${this.test.parent.fullTitle()}": wine is not installed`);
      this.skip();
    }
    base = realpathSync.native(mkdtempSync(join(tmpdir(), 'std-cli windows-')));
    process.on('exit', cleanUp);
    install();
  });
}

function install() {
  const dependencies = {
    'std-cli': `file:${LIBRARY}`,
    'cmd-shim': '7',
    '@zkochan/cmd-shim': '6',
    npm: '10',
  };
  writeFileSync(join(base, 'package.json'), JSON.stringify({ dependencies }));
  const flags = '--force --install-links --ignore-scripts --no-bin-links --no-audit --no-fund';
  const { status, stderr } = spawnSync(`npm install --prefix . ${flags}`, {
    cwd: base,
    shell: true,
  });
  if (status !== 0) throw new Error(`npm install failed:\n${stderr}`);
  // As Node's installer lays it out.
  copyFileSync(join(base, 'node_modules/npm/bin/npm.cmd'), join(base, 'npm.cmd'));
  if (isNative) return;
  node = installNode(22, join(base, 'node'), { windows: true });
  mkdirSync(wineEnv().WINEPREFIX);
  // Left to itself, the server stops after each command, and takes seconds to start again.
  spawnSync('wineserver', ['--persistent=60'], { env: wineEnv(), stdio: 'ignore' });
  wine('winecfg', '-v', 'win10');
}

function cleanUp() {
  for (const flag of isNative ? [] : ['--kill', '--wait']) {
    spawnSync('wineserver', [flag], { env: wineEnv() });
  }
  rmSync(base, { recursive: true, force: true });
}

/** A folder with these files, which is the user's profile and the working directory. Its bin is on the path. */
export function windowsBox(files = {}) {
  const home = mkdtempSync(join(base, 'home-'));
  const path = (name) => join(home, name);
  const env = {
    Path: [path('bin'), base, dirname(node)].map(seen).join(';'),
    USERPROFILE: seen(home),
    APPDATA: seen(path('AppData/Roaming')),
  };

  const exec = (command, args, options = {}) => {
    const job = join(base, 'job.json');
    const all = { ...options, cwd: seen(home), env: { ...env, ...options.env } };
    writeFileSync(job, JSON.stringify({ command, args, options: all }));
    if (isNative) spawnSync(node, [DRIVER, job]);
    else wine(node, seen(DRIVER), seen(job));
    return JSON.parse(readFileSync(job, 'utf8'));
  };
  const box = {
    path,
    read: (name) => readFileSync(path(name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    /** Makes a script a command, as npm or pnpm does. */
    shim(script, name, manager = 'npm') {
      const write = createRequire(join(base, 'any.js'))(SHIM_WRITERS[manager]);
      return write(path(script), path(name), { createCmdFile: true, nodePath: ['modules'] });
    },
    /** Runs a line in cmd.exe. */
    cmd: (line, options) => exec(line, [], { ...options, shell: true }),
    /** Runs the tool that `windowsTool` wrote. */
    run: (args = [], options) => exec(seen(node), ['doit.mjs', ...args], options),
  };
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  return box;
}

/** A box with a tool named doit, whose code sees the library as `cli` and the toolkit as `script`. */
export function windowsTool(code, files = {}) {
  const imports = "import * as cli from 'std-cli';\nimport * as script from 'std-cli/script';";
  return windowsBox({ 'doit.mjs': `${imports}\n${code}\n`, ...files });
}
