// Reads JSON interfaces: what a tool has printed, or what `std-cli docs` has saved.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from 'std-cli';
import { decode } from '../config/files/decode.js';
import type { CommandInterface, ToolInterface } from '../documents/interface.js';
import { causeOf, quote } from '../messages/wording.js';

/** The JSON files that lie about in a project, and are no interfaces. */
const OTHER_JSON = /^(?:package(?:-lock)?|[jt]sconfig.*|.*\.schema)\.json$/;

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

/** A damaged file is an error, since it would let every break pass. */
export function readSaved(file: string): ToolInterface {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new UsageError(`cannot read ${quote(file)}: ${causeOf(error)}`);
  }
  const tool = parseInterface(decode(bytes, file));
  if (tool) return tool;
  throw new UsageError(`${quote(file)} is not an interface that std-cli docs wrote; restore it`);
}

/** In the `reference` of a folder that `std-cli docs` wrote, or else in the folder itself. */
export function savedFilesIn(given: string): string[] {
  const isSite = existsSync(join(given, 'reference'));
  const folder = isSite ? join(given, 'reference') : given;
  const names = namesInFolder(folder).filter(
    (name) => name.endsWith('.json') && (isSite || !OTHER_JSON.test(name)),
  );
  return names.sort().map((name) => join(folder, name));
}

export function namesInFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
