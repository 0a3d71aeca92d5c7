// Asks a tool for one of its generated documents.

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { capture, RunError, ScriptError } from 'std-cli/script';
import type { CommandInterface, ToolInterface } from '../documents/interface.js';
import { quote } from '../messages/wording.js';
import type { Format } from '../model/standard.js';
import { isShellTool } from './getopt/comment.js';

export const toolsArgument = {
  '<tools...>': 'Scripts or commands that are written with std-cli',
} as const;

const LAST_LINES = 10;

export async function generate(tool: string, format: Format): Promise<string> {
  const [program, ...words] = commandFor(tool);
  let said = '';
  const stderr = new PassThrough().setEncoding('utf8').on('data', (text: string) => (said += text));
  // Something that is no std-cli tool should not sit and wait for input.
  const redirect = { 0: { text: '' }, 2: { to: stderr } };
  try {
    return await capture(program, [...words, '--generate', format], { redirect });
  } catch (error) {
    if (!(error instanceof RunError) || !said.trim()) throw error;
    throw new ScriptError(failureOf(tool, error, said));
  }
}

/** In the order of the paths. */
export async function interfacesOf(paths: readonly string[]): Promise<ToolInterface[]> {
  const tools: ToolInterface[] = [];
  for (const path of paths) {
    const tool = parseInterface(await generate(path, 'json'));
    if (!tool) {
      throw new ScriptError(`${quote(path)} did not answer --generate json as a std-cli tool does`);
    }
    tools.push(tool);
  }
  return tools;
}

export function parseInterface(json: string): ToolInterface | undefined {
  const isWhole = ({ name, options, commands, overrides }: CommandInterface): boolean =>
    typeof name === 'string' &&
    Array.isArray(overrides) &&
    options.every(({ names, values }) => names.length >= 0 && values.min >= 0) &&
    commands.every(isWhole);
  try {
    const tool = JSON.parse(json) as ToolInterface;
    const isTool = tool.interfaceVersion === 1 && Array.isArray(tool.files);
    return isTool && isWhole(tool) && /^[^/\\]+$/.test(tool.name) ? tool : undefined;
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function commandFor(tool: string): [program: string, ...words: string[]] {
  const isScript = /\.[cm]?js$/.test(tool);
  if (!isFile(tool)) {
    if (isScript) throw new ScriptError(`cannot run ${quote(tool)}: no such file`);
    return [tool];
  }
  if (/\.[cm]?ts$/.test(tool) && (statSync(tool).mode & 0o111) === 0) {
    throw new ScriptError(
      `cannot run ${quote(tool)}: name the built script, or make this one executable`,
    );
  }
  if (isScript) return [process.execPath, resolve(tool)];
  // So none of a shell script's own code runs, and `std-cli` need not be in PATH.
  const self = process.argv[1] ?? '';
  return isShellTool(tool)
    ? [process.execPath, self, 'getopt', '--answer', tool, '--']
    : [resolve(tool)];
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
