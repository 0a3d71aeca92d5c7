// Finds tools, and asks them for their generated documents.

import { statSync, type BigIntStats } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, isAbsolute, join, relative, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { UsageError } from 'std-cli';
import { capture, RunError, ScriptError } from 'std-cli/script';
import type { ToolInterface } from '../documents/interface.js';
import { statMaybePipe } from '../files/stat.js';
import { quote } from '../messages/wording.js';
import type { Format } from '../model/standard.js';
import { packageBins } from '../process/identity.js';
import { isShellTool } from './getopt/source.js';
import { parseInterface } from './saved.js';

export const toolsArgument = {
  '[tools...]':
    'Scripts or commands that are written with std-cli; by default the bin of package.json',
} as const;

/** What a tool says of itself, or why it does not. `path` is a file, or a command in PATH. */
export type Described = { readonly path: string } & (
  | { readonly tool: ToolInterface }
  | { readonly tool?: undefined; readonly error: ScriptError; readonly isMissing: boolean }
);

const SCRIPT = /\.[cm]?js$/;
const LAST_LINES = 10;
const NOT_FOUND = 127;
/** Where one tool that hangs must not hold up all the others. */
export const PATIENCE_MS = 10_000;
/** Where every answer is needed, and a busy CI machine may be slow to give it. */
const LONGEST_WAIT_MS = 60_000;

export function toolsOrBins(named: readonly string[]): readonly string[] {
  const bins =
    named.length > 0
      ? named
      : packageBins(process.cwd()).map(([, file]) => `./${relative('.', file)}`);
  if (bins.length > 0) return [...new Set(bins)];
  throw new UsageError('name the tools, or list them under bin in package.json');
}

export async function askToGenerate(
  tool: string,
  format: Format,
  timeout = LONGEST_WAIT_MS,
): Promise<string> {
  const [program, ...words] =
    !SCRIPT.test(tool) && isShellTool(tool) ? answeringFor(tool) : commandFor(tool);
  let said = '';
  const stderr = new PassThrough().setEncoding('utf8').on('data', (text: string) => (said += text));
  // Something that is no std-cli tool should not sit and wait for input.
  const redirect = { 0: { text: '' }, 2: { to: stderr } };
  try {
    return await capture(program, [...words, '--generate', format], { redirect, timeout });
  } catch (error) {
    if (!(error instanceof RunError) || !said.trim()) throw error;
    throw new ScriptError(failureOf(tool, error, said));
  }
}

export function describeAll(paths: readonly string[], timeout?: number): Promise<Described[]> {
  return inParallel(paths, async (path): Promise<Described> => {
    try {
      const tool = parseInterface(await askToGenerate(path, 'json', timeout));
      if (tool) return { path, tool };
      throw new ScriptError(`${quote(path)} did not answer --generate json as a std-cli tool does`);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      return { path, error, isMissing: error instanceof RunError && error.status === NOT_FOUND };
    }
  });
}

/** In the order of the paths. It fails if any of them does. */
export async function interfacesOf(paths: readonly string[]): Promise<ToolInterface[]> {
  return (await describeAll(paths)).map((next) => {
    if (!next.tool) throw next.error;
    return next.tool;
  });
}

/** Keeps each core busy, and gives the results in the order of the items. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const pending = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of pending) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, worker));
  return results;
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

function statOf(path: string): BigIntStats | undefined {
  try {
    return statMaybePipe(path);
  } catch {
    return undefined;
  }
}

/** A command's file, so that one of that name in the working directory is never run in its place. */
export function inPath(name: string): string {
  const folders = (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder));
  const files = folders.map((folder) =>
    join(folder, process.platform === 'win32' ? `${name}.cmd` : name),
  );
  return files.find(isFile) ?? (isFile(name) ? (files[0] ?? '') : name);
}

export function commandFor(tool: string): [program: string, ...words: string[]] {
  const isScript = SCRIPT.test(tool);
  if (!isFile(tool)) {
    if (!isScript) return [tool];
    const ending = { status: NOT_FOUND, signal: undefined, output: '' };
    throw new RunError(`cannot run ${quote(tool)}: no such file`, tool, ending);
  }
  if (/\.[cm]?ts$/.test(tool) && (statSync(tool).mode & 0o111) === 0) {
    throw new ScriptError(
      `cannot run ${quote(tool)}: name the built script, or make this one executable`,
    );
  }
  return isScript ? [process.execPath, resolve(tool)] : [resolve(tool)];
}

/** So none of a shell script's own code runs, and `std-cli` need not be in PATH. */
function answeringFor(script: string): [program: string, ...words: string[]] {
  return [process.execPath, process.argv[1] ?? '', 'getopt', '--answer', script, '--'];
}

/** Node prints an uncaught error among source and frames, and the last lines are only frames. */
function failureOf(tool: string, { message }: RunError, said: string): string {
  const [, mistake] = /^\w*Error: std-cli: (.*)/m.exec(said) ?? [];
  const [, inComment] = /^std-cli: (.*:\d+: .*)/m.exec(said) ?? [];
  if (inComment) return inComment;
  if (mistake) return `${quote(tool)} is declared wrongly: ${mistake}`;
  const lines = said.split(/\r?\n/).filter((line) => line.trim() && !/^\s+at /.test(line));
  return [`${message}:`, ...lines.slice(-LAST_LINES)].join('\n  ');
}
