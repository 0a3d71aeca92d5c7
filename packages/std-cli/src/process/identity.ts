// Works out the running tool's name, version and file, however it was started.

import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Identity } from '../model/tool.js';

interface Manifest {
  readonly folder: string;
  readonly name?: unknown;
  readonly version?: unknown;
  readonly bin?: unknown;
}

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;

export function identify(): Identity {
  if (isSingleExecutable()) {
    return { name: () => basename(process.argv0).replace(/\.exe$/i, ''), version: () => undefined };
  }
  const typed = isEval() ? undefined : startedScript();
  const found = typed && locate(typed);
  if (!typed || !found) {
    return {
      name: () => stem(typed && typed !== '-' ? typed : process.argv0),
      version: () => undefined,
    };
  }
  const { script, isLink } = found;
  return {
    script,
    name: () => (isLink ? stem(typed) : nameOf(script)),
    version: () => {
      const version = nearestManifest(dirname(script))?.version;
      return typeof version === 'string' ? version : undefined;
    },
  };
}

export function processArguments(): string[] {
  return process.argv.slice(isEval() && process.argv[1] !== '-' ? 1 : 2);
}

/** Under `node -e`, no script stands between Node and the arguments. */
function isEval(): boolean {
  return process.execArgv.some((word) => /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/.test(word));
}

/** It has no script and no package.json, and Node repeats its name where the script would be. */
function isSingleExecutable(): boolean {
  if (basename(process.argv[1] ?? '') !== basename(process.argv0)) return false;
  const sea = process.getBuiltinModule('node:sea') as { isSea(): boolean } | undefined;
  return sea?.isSea() ?? false;
}

/** pm2 starts a launcher, which loads the script. The script's children inherit the variable too. */
function startedScript(): string | undefined {
  const started = process.argv[1];
  const managed = process.env['pm_exec_path'];
  if (!managed || !started) return started;
  const isLoaded =
    /ProcessContainer\w*\.js$/.test(started) || new Error().stack?.includes(`${managed}:`);
  return isLoaded ? managed : started;
}

function locate(typed: string): { script: string; isLink: boolean } | undefined {
  try {
    const stats = lstatSync(typed, { throwIfNoEntry: false });
    // `node .` and `node dist/cli` leave it to Node to find the file.
    const script =
      !stats || stats.isDirectory()
        ? process.getBuiltinModule('node:module').createRequire(typed).resolve(typed)
        : realpathSync.native(typed);
    return { script, isLink: stats?.isSymbolicLink() ?? false };
  } catch {
    return undefined;
  }
}

function nameOf(script: string): string {
  const manifest = nearestManifest(dirname(script));
  if (!manifest?.bin) return stem(script);
  const bins = binsOf(manifest);
  const exact = bins.filter(([, file]) => file === script);
  // Under tsx, src/cli.ts runs in the place of dist/cli.js.
  const built = bins.filter(
    ([, file]) =>
      /\.[cm]?tsx?$/.test(script) && outline(manifest, file) === outline(manifest, script),
  );
  const names = (exact.length > 0 ? exact : built).map(([name]) => name);
  return names.find((name) => name === stem(script)) ?? names[0] ?? stem(script);
}

/** The commands of the package that a folder is in, each with its file. */
export function packageBins(folder: string): [name: string, file: string][] {
  const manifest = nearestManifest(folder);
  return manifest ? binsOf(manifest) : [];
}

function binsOf({ folder, name, bin }: Manifest): [name: string, file: string][] {
  const table = typeof bin === 'string' && typeof name === 'string' ? { [name]: bin } : bin;
  if (typeof table !== 'object' || table === null) return [];
  return Object.entries(table).map(([command, file]) => [
    basename(command),
    resolve(folder, String(file)),
  ]);
}

/** A path in a package without its extension and the folders that sources and builds are kept in. */
function outline({ folder }: Manifest, file: string): string {
  return relative(folder, file)
    .replace(/^(?:(?:src|source|dist|build|lib|out|esm|cjs)[/\\])+/, '')
    .replace(SCRIPT_EXTENSION, '');
}

/** Passes over a package.json that is broken, or that only sets the module type of a folder. */
function nearestManifest(folder: string): Manifest | undefined {
  const manifest = readManifest(folder);
  if (manifest?.name ?? manifest?.version ?? manifest?.bin) return manifest;
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
}

function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  try {
    // Under Node's permission model, even asking can throw.
    if (!existsSync(file)) return undefined;
    return { ...(JSON.parse(readFileSync(file, 'utf8').trimStart()) as object), folder };
  } catch {
    return undefined;
  }
}

function stem(file: string): string {
  return basename(file).replace(SCRIPT_EXTENSION, '');
}
