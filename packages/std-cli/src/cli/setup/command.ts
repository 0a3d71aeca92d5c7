// `setup`: installs the tools' man pages and completion for one user, or takes them away again.

import { readFileSync, rmdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, parse } from 'node:path';
import { defineCommand } from 'std-cli';
import { moan, protest, say, ScriptError } from 'std-cli/script';
import { exists } from '../../config/files/read.js';
import { define } from '../../documents/fields.js';
import type { ToolInterface } from '../../documents/interface.js';
import { roffSection } from '../../documents/render/roff.js';
import { causeOf, quote } from '../../messages/wording.js';
import { namesInFolder } from '../saved.js';
import { askToGenerate, describeAll, inParallel, PATIENCE_MS } from '../tools.js';
import { inPath, isFile, toolsArgument, toolsOrBins, type Described } from '../tools.js';
import { writeFile } from '../write-file.js';
import { ownerOf, pathsFor, textsFor, userFolders, type ByKind } from './files.js';
import { missingLines } from './shell-lines.js';

/** zsh's `#compdef` line has no way to quote a name. */
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.+:@-]*$/u;

export const setupSettings = {
  summary: "Install the tools' man pages, and their completion for bash, zsh and fish",
  manual: `
    It writes into your XDG folders, and prints any line that your shell's start-up file still needs.
    It never edits such a file, nor overwrites a file that it did not write. Completion follows a
    tool's upgrades by itself. Run it again for new tools and for newer man pages.
  `,
  options: { remove: { help: 'Take away all that it has installed', rc: false } },
  effect: 'write',
} as const;

export const setup = defineCommand({
  ...setupSettings,
  args: toolsArgument,
  run: ({ tools, remove = false }) =>
    setUp(new Map(toolsOrBins(tools).map((path) => [path, commandOf(path)])), remove),
});

/** A file that is in PATH is typed by its own name. */
function commandOf(path: string): string | undefined {
  return isFile(inPath(basename(path))) ? basename(path) : undefined;
}

/**
 * `commands` has each tool's path, and the name that users type for it where that is known. A suite's
 * own command owns the files of all the tools beside it, also of those that it no longer has.
 */
export async function setUp(
  commands: ReadonlyMap<string, string | undefined>,
  remove: boolean,
): Promise<void> {
  const described = await describeAll([...commands.keys()], PATIENCE_MS);
  const suite = described.find(({ tool }) => tool?.kind === 'suite')?.tool?.name;
  const folders = userFolders();
  const named = described.flatMap(({ path, tool }) => {
    const typed = commands.get(path);
    const name = tool?.name ?? typed ?? parse(path).name;
    if (typed && typed !== name && !remove && !isFile(inPath(name))) {
      moan(
        `${typed} is named ${name}, so Tab and man know it only as that; link it under that name`,
      );
    }
    return Object.values(pathsFor(name, folders));
  });
  const installed = Object.values(folders).flatMap((folder) =>
    namesInFolder(folder).map((name) => join(folder, name)),
  );
  const leftOver = installed.filter(
    (path) => suite && !named.includes(path) && ownerOf(path) === suite,
  );

  const unwanted = [...leftOver, ...(remove ? new Set(named.filter(ownerOf)) : [])];
  unwanted.forEach(removeFile);
  if (!remove) return install(described, suite, folders);
  if (unwanted.length === 0) say('there is nothing to remove');
}

async function install(
  described: readonly Described[],
  suite: string | undefined,
  folders: ByKind,
): Promise<void> {
  const working = described.flatMap((next) => {
    const { path, tool } = next;
    if (tool) {
      return PLAIN_NAME.test(tool.name)
        ? { path, tool }
        : fail(`${quote(tool.name)} cannot name a command`);
    }
    if (!next.isMissing || !suite) return fail(next.error.message);
    moan(`${path} is not installed`);
    return [];
  });
  const tools = working.map(({ tool }) => tool);
  const files = await inParallel(working, async ({ path, tool }) => {
    const page = await askToGenerate(path, 'man', PATIENCE_MS);
    const whole = tool.kind === 'suite' ? withTools(page, tools) : page;
    const [paths, texts] = [
      pathsFor(tool.name, folders),
      textsFor(tool.name, whole, suite ?? tool.name),
    ];
    return (Object.keys(paths) as (keyof ByKind)[]).map(
      (kind) => [paths[kind], texts[kind]] as const,
    );
  });
  if (files.length === 0) return;

  const written = files.flat().filter(([path, text]) => update(path, text));
  if (written.length === 0) say('all is up to date');
  for (const [file, lines] of missingLines(folders)) {
    say(`add to ${shown(file)}:${lines.map((line) => `\n  ${line}`).join('')}`);
  }
}

function fail(message: string): [] {
  protest(message);
  process.exitCode = 1;
  return [];
}

function withTools(page: string, tools: readonly ToolInterface[]): string {
  const items = tools
    .filter(({ kind }) => kind !== 'suite')
    .map(({ name, summary }) => define([{ text: name, bold: true }, { text: '(1)' }], summary));
  const section = roffSection({ title: 'TOOLS', blocks: [{ kind: 'definitions', items }] });
  return page.replace(/^\.SH "?COMMANDS/m, (next) => [...section, next].join('\n'));
}

/** Says whether it wrote. */
function update(path: string, text: string): boolean {
  if (exists(path) && !ownerOf(path)) {
    moan(`left ${shown(path)} alone, since setup did not write it`);
    return false;
  }
  if (exists(path) && readFileSync(path, 'utf8') === text) return false;
  writeFile(path, text);
  say(`wrote ${shown(path)}`);
  return true;
}

function removeFile(path: string): void {
  try {
    rmSync(path);
  } catch (error) {
    throw new ScriptError(`cannot remove ${quote(path)}: ${causeOf(error)}`);
  }
  say(`removed ${shown(path)}`);
  try {
    for (let folder = dirname(path); isInHome(folder); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The folder holds something else.
  }
}

function shown(path: string): string {
  return isInHome(path) ? `~${path.slice(homedir().length)}` : path;
}

function isInHome(path: string): boolean {
  return path.startsWith(join(homedir(), '/'));
}
