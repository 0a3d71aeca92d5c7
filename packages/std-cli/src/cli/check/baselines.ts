// Reads the interfaces that `std-cli docs` wrote, and pairs them with the tools of today.

import { delimiter, dirname, parse } from 'node:path';
import { UsageError } from 'std-cli';
import { say } from 'std-cli/script';
import type { ToolInterface } from '../../documents/interface.js';
import { printable, quote } from '../../messages/wording.js';
import { namesInFolder, readSaved, savedFilesIn } from '../saved.js';
import { isFile } from '../tools.js';
import { breaksOf } from './breaks.js';
import { finding, type Finding } from './findings.js';

/** Each tool's interface, and the file that holds it, by the tool's name. */
type Baselines = ReadonlyMap<string, { readonly tool: ToolInterface; readonly file: string }>;

/** A wrong folder is an error, since it would let every break pass. */
export function readBaselines(out: string): Baselines {
  const files = savedFilesIn(out);
  if (files.length === 0) {
    throw new UsageError(
      `${quote(out)} has no reference/TOOL.json to compare with: name the --out folder of std-cli docs`,
    );
  }
  const baselines = files.map((file) => ({ tool: readSaved(file), file }));
  return new Map(baselines.map((baseline) => [baseline.tool.name, baseline]));
}

/** `paths` are the tools that were named one by one, and so may be only some of the suite. */
export function breaksSince(
  baselines: Baselines,
  tools: readonly ToolInterface[],
  paths: readonly string[],
): Finding[] {
  const changes = tools.flatMap((tool) => {
    const before = baselines.get(tool.name)?.tool;
    if (!before) say(`${printable(tool.name)} is new: there is nothing to compare it with`);
    return before ? breaksOf(before, tool) : [];
  });
  const absent = [...baselines].filter(([name]) => !tools.some((tool) => tool.name === name));
  const removals = absent.flatMap(([name, { file }]) => {
    if (!isBeside(name, paths)) {
      return finding(
        'gone',
        [name],
        `the tool ${name} is gone, or was not named; ${file} describes it`,
      );
    }
    say(`${printable(name)} was not named, and is not compared`);
    return [];
  });
  return [...changes, ...removals];
}

/** Whether a tool is still there where the named ones are, so that one of a suite can be checked alone. */
function isBeside(name: string, paths: readonly string[]): boolean {
  const folders = paths.flatMap((path) =>
    isFile(path) ? dirname(path) : (process.env['PATH'] ?? '').split(delimiter),
  );
  const isRunnable = (file: string): boolean =>
    file === name ||
    (parse(file).name === name && /\.(?:[cm]?js|(?:ba|z)?sh|cmd|bat|exe)$/i.test(file));
  // A file that was named, and now goes by another name, is not the tool that it used to be.
  const wasNamed = paths.some((path) => isRunnable(parse(path).base));
  return !wasNamed && [...new Set(folders)].flatMap(namesInFolder).some(isRunnable);
}
