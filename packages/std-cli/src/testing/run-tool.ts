// Runs a real tool for a test, in a home folder of its own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { shellQuote } from '../messages/shell-quote.js';
import { authorMistake, quote } from '../messages/wording.js';
import { packageBins } from '../process/identity.js';
import { launchOf, type Launch } from './launch.js';

/**
 * All that a tool finds around it in a test.
 *
 * @example
 * const options: RunToolOptions = { files: { '.deployrc': '--env prod' }, input: 'web\n' };
 */
export interface RunToolOptions {
  /** The content of the home folder, which is also the working directory, by relative path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined;
  /** Environment variables. `undefined` removes one that `runTool` would set. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** What the tool reads on stdin, which is otherwise empty. */
  readonly input?: string | Uint8Array | undefined;
}

/**
 * How a tool ended, and what it printed.
 *
 * @example
 * const { status, stdout, stderr }: ToolResult = await runTool('src/deploy.ts', ['--help']);
 */
export interface ToolResult {
  /** As a shell gives it: the exit status, or 128 and the number of the signal that ended it. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** What programs need in order to start at all. */
const INHERITED = /^(?:TMPDIR|TEMP|TMP|SystemRoot|ComSpec|PATHEXT)$/i;

/**
 * Runs a tool in a new home folder that holds only `files`, without your own environment variables
 * or the system's config files. The tool may be JavaScript, TypeScript or a shell script.
 *
 * @example
 * const { status, stdout } = await runTool('src/greet.ts', ['Ada'], { files: { '.greetrc': '--loud' } });
 */
export async function runTool(
  file: string | URL,
  args: readonly string[] = [],
  { files = {}, env = {}, input = '' }: RunToolOptions = {},
): Promise<ToolResult> {
  const tool = toolPath(file);
  if (typeof args !== 'object' || !('length' in args)) {
    throw authorMistake("runTool takes the tool's arguments as an array, and then its options");
  }
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'std-cli-')));
  try {
    const home = join(scratch, 'home');
    writeHome(home, files);
    // Unlike the socket that Node would make, a file can also be opened as /dev/stdin.
    const inputFile = join(scratch, 'input');
    fs.writeFileSync(inputFile, input);
    const launch = launchOf(tool, home, scratch);
    const variables = {
      ...environmentFor(tool, home, linkCommands(tool, scratch)),
      ...launch.env,
      ...env,
    };
    return await start({ ...launch, args: [...launch.args, ...args], env: variables }, inputFile);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function toolPath(file: string | URL): string {
  const text = String(file);
  const path = text.startsWith('file:') ? fileURLToPath(text) : resolve(text);
  if (fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  throw authorMistake(`runTool cannot run ${quote(path)}: there is no such file`);
}

function writeHome(home: string, files: NonNullable<RunToolOptions['files']>): void {
  fs.mkdirSync(home);
  for (const [name, content] of Object.entries(files)) {
    const path = resolve(home, name.replace(/^~[/\\]/, ''));
    if (!path.startsWith(home + sep)) {
      throw authorMistake(
        `runTool cannot write ${quote(name)}: give a path inside the home folder`,
      );
    }
    fs.mkdirSync(dirname(path), { recursive: true });
    // A tool warns of a secret in a file that others can read.
    fs.writeFileSync(path, content, { mode: 0o600 });
  }
}

function environmentFor(tool: string, home: string, commands: string): Launch['env'] {
  // A shell script finds this Node, and the `getopt` of its own project.
  const path = [
    commands,
    ...binFolders(dirname(tool)),
    dirname(process.execPath),
    process.env['PATH'],
  ];
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    ...(sep === '\\' && { USERPROFILE: home, APPDATA: join(home, 'AppData', 'Roaming') }),
    HOME: home,
    PATH: path.filter(Boolean).join(delimiter),
    STD_CLI_NO_SYSTEM_CONFIG: '1',
  };
}

/** Gives a folder with the Node commands of the tool's own package, which npm links only on install. */
function linkCommands(tool: string, scratch: string): string {
  const folder = join(scratch, 'bin');
  fs.mkdirSync(folder);
  for (const [name, file] of packageBins(dirname(tool))) {
    const line = `exec ${[process.execPath, file].map(shellQuote).join(' ')} "$@"`;
    if (/\.[cm]?js$/.test(file)) {
      fs.writeFileSync(join(folder, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
    }
  }
  return folder;
}

function binFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : binFolders(dirname(folder));
  const bin = join(folder, 'node_modules', '.bin');
  return fs.existsSync(bin) ? [bin, ...above] : above;
}

async function start({ command, args, cwd, env }: Launch, inputFile: string): Promise<ToolResult> {
  const stdin = fs.openSync(inputFile, 'r');
  try {
    const child = spawn(command, args, { cwd, env, stdio: [stdin, 'pipe', 'pipe'] });
    const [[code, signal], stdout, stderr] = await Promise.all([
      once(child, 'exit') as Promise<[number | null, NodeJS.Signals]>,
      buffer(child.stdout!),
      buffer(child.stderr!),
    ]);
    const status = code ?? 128 + constants.signals[signal];
    return { status, stdout: stdout.toString(), stderr: stderr.toString() };
  } finally {
    fs.closeSync(stdin);
  }
}
