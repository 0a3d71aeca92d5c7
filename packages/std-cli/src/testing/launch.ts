// Works out how to start a tool's file: by Node, with the test's TypeScript loader, or as a program.

import { accessSync, constants, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { authorMistake, quote } from '../messages/wording.js';

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

interface Flag {
  readonly name: string;
  readonly value?: string | undefined;
}

const REQUIRE = /^(?:-r|--require)$/;
const IMPORT = /^--(?:import|loader|experimental-loader)$/;
const CONDITIONS = /^(?:-C|--conditions)$/;
const SWITCH = /^--(?:(?:no-)?(?:experimental-)?(?:strip|transform)-types|enable-source-maps)$/;
const REQUIRE_HOOK = /\b(?:tsx|ts-node|swc|swc-node|esbuild|babel|jiti|sucrase)\b/;
const LOADER_VARIABLE = /^(?:TSX_|TS_NODE_|SWC_NODE_)/;

export function launchOf(tool: string, home: string, scratch: string): Launch {
  const flags = testsFlags();
  // Under Yarn's Plug'n'Play, no Node process finds a package without these.
  const yarns = flags.filter(({ value = '' }) => /\.pnp\.(?:c?js|loader\.mjs)$/.test(value));
  const env = {
    NODE_OPTIONS: yarns.map((flag) => JSON.stringify(wordOf(flag))).join(' ') || undefined,
  };
  // A command in node_modules/.bin is a link, and has no extension of its own.
  const target = realpathSync(tool);
  if (/\.[cm]?js$/.test(target)) return { command: process.execPath, args: [tool], cwd: home, env };
  if (!/\.(?:[cm]?ts|tsx)$/.test(target)) return { ...asProgram(tool), cwd: home, env };

  const loaders = withTypeScript(
    tool,
    flags.filter((flag) => !yarns.includes(flag)),
  );
  const settings = Object.entries(process.env).filter(([name]) => LOADER_VARIABLE.test(name));
  const words = [...loaders.map(withFullPath), moveTo(home, scratch, loaders)].map(wordOf);
  return {
    command: process.execPath,
    args: [...words, '--disable-warning=ExperimentalWarning', tool],
    cwd: process.cwd(),
    env: { ...env, ...Object.fromEntries(settings) },
  };
}

/** A script that is not executable is still run by its `#!` line. */
function asProgram(tool: string): Pick<Launch, 'command' | 'args'> {
  try {
    accessSync(tool, constants.X_OK);
    return { command: tool, args: [] };
  } catch {
    const [, command, argument] = /^#! *(\S+) *(.*)/.exec(readFileSync(tool, 'utf8')) ?? [];
    if (command) return { command, args: argument ? [argument.trim(), tool] : [tool] };
    throw authorMistake(
      `runTool cannot run ${quote(tool)}: it is not executable and has no #! line`,
    );
  }
}

/** The flags of the test's own process that decide how modules load. */
function testsFlags(): Flag[] {
  const options = process.env['NODE_OPTIONS']?.match(/(?:"(?:\\.|[^"\\])*"|\S)+/g) ?? [];
  const unquoted = (word: string): string =>
    word.replace(/"((?:\\.|[^"\\])*)"/g, (_, text: string) => text.replace(/\\(.)/g, '$1'));
  const words = [...options.map(unquoted), ...process.execArgv];
  return words.flatMap((word, index) => {
    const [, name = word, value = words[index + 1]] = /^(--[\w-]+)=(.*)/s.exec(word) ?? [];
    if ([REQUIRE, IMPORT, CONDITIONS].some((kind) => kind.test(name))) return { name, value };
    return SWITCH.test(word) ? { name } : [];
  });
}

/** Jest, Vitest and mocha's `--require` compile inside the test's process, so no flag tells of it. */
function withTypeScript(tool: string, flags: Flag[]): Flag[] {
  const isLoader = ({ name, value = '' }: Flag): boolean =>
    IMPORT.test(name) || REQUIRE_HOOK.test(value) || /^--experimental-\w+-types$/.test(name);
  if (flags.some(isLoader)) return flags;
  if (Symbol.for('ts-node.register.instance') in process) {
    return [...flags, { name: '--require', value: 'ts-node/register' }];
  }
  const tsx = resolved('tsx', tool) ?? resolved('tsx');
  if (tsx) return [...flags, { name: '--import', value: pathToFileURL(tsx).href }];
  if ((process.features as { typescript?: unknown }).typescript) return flags;
  throw authorMistake(
    `runTool cannot run ${quote(tool)}: this Node does not read TypeScript, and the test has no ` +
      'loader to pass on; install tsx, or give the compiled file',
  );
}

/** A loader looks for tsconfig.json in the working directory, so the tool leaves that after it. */
function moveTo(home: string, scratch: string, loaders: readonly Flag[]): Flag {
  const preload = join(scratch, 'chdir.cjs');
  // The tool's workers and forks load the file too.
  const isFirst = `require('worker_threads').isMainThread && process.ppid === ${process.pid}`;
  writeFileSync(preload, `if (${isFirst}) process.chdir(${JSON.stringify(home)});\n`);
  // Node runs each `--import` after each `--require`, but with one it skips the hooks of `require`.
  return loaders.some(({ name }) => IMPORT.test(name))
    ? { name: '--import', value: pathToFileURL(preload).href }
    : { name: '--require', value: preload };
}

/** Workers and forks start in the home folder, and must find the loader from there. */
function withFullPath({ name, value }: Flag): Flag {
  const path = value && !CONDITIONS.test(name) ? resolved(value) : undefined;
  if (!path) return { name, value };
  return { name, value: IMPORT.test(name) ? pathToFileURL(path).href : path };
}

function resolved(specifier: string, from = join(process.cwd(), 'test')): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

function wordOf({ name, value }: Flag): string {
  const long = { '-r': '--require', '-C': '--conditions' }[name] ?? name;
  return value === undefined ? long : `${long}=${value}`;
}
