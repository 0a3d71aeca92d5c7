// Finds the secrets that stand in files which other users can read.

import { sep } from 'node:path';
import { unlessMistake } from '../messages/errors.js';
import type { Command, Tool } from '../model/model.js';
import type { Layer } from '../parse/assignment.js';
import type { Context } from './context.js';
import type { ConfigDocument } from './files/read.js';
import type { LineAssignment } from './option-lines/read.js';
import { layersIn, scopeOf, type ConfigFiles } from './sources.js';

export interface Exposure {
  readonly file: ConfigDocument;
  readonly labels: string[];
}

const READ_BY_OTHERS = 0o044;

/** In any part of a file, also one that this run does not use. Windows has no such modes. */
export function exposedSecrets(tool: Tool, { sources }: ConfigFiles, context: Context): Exposure[] {
  return sources.flatMap(({ file }) => {
    if (sep !== '/' || !file.isRegular || !(file.stats.mode & READ_BY_OTHERS)) return [];
    const labels = (file.suite ? [tool.root] : mentioned(tool.root, file.text))
      .filter(({ options }) => options.some(({ details }) => details.secret))
      .flatMap((command) => everyLayer(file, tool, command, context))
      .flatMap(({ assignments }) => assignments)
      .filter((next) => next.field.details.secret && next.action === 'set')
      .filter((next: LineAssignment) => !next.isIndirect)
      .map(({ field }) => field.label);
    return labels.length > 0 ? { file, labels: [...new Set(labels)] } : [];
  });
}

/** Spares building, and reading the file for, each of hundreds of commands that it never names. */
function mentioned(command: Command, text: string): Command[] {
  const below = [...command.commands].flatMap(([name, child]) => {
    // A mapping may have the name in camel case.
    const firstWords = [name, ...(child.aliases ?? [])].map((word) => word.replace(/[-_].*/, ''));
    return firstWords.some((word) => text.includes(word)) ? mentioned(child, text) : [];
  });
  return [command, ...below];
}

/** A mistake in a part that this run does not use is left for the run that uses it. */
function everyLayer(file: ConfigDocument, tool: Tool, command: Command, context: Context): Layer[] {
  const quiet = { ...context, warn(): void {} };
  const read = unlessMistake(() => layersIn(file, scopeOf(file, tool, command, quiet), quiet));
  if (!read) return [];
  return [
    ...read.layers,
    ...[...read.profiles.values()].flatMap((next) => unlessMistake(next) ?? []),
  ];
}
