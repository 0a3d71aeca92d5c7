// Reads a program's config files for the short parse, if they hold nothing but `--flag` and
// `--name value` for options that stand on their own.

import type { Context } from '../../config/context.js';
import { existingFiles } from '../../config/files/existing.js';
import { isMapping, readConfigFile } from '../../config/files/read.js';
import { splitLine } from '../../config/option-lines/split-line.js';
import { unlessMistake } from '../../messages/errors.js';
import type { Word } from '../../parse/word.js';
import type { Entry } from '../../values/merge.js';
import { hasRelations, isVersion, takesText } from '../internals/inspect.js';
import type { CommanderCommand, CommanderOption } from '../internals/types.js';
import type { Walk } from '../parse/walk.js';

export type World = Pick<Context, 'env' | 'cwd'>;

export interface PlainDefault extends Entry {
  readonly option: CommanderOption;
}

/** No negation, of which `--noNAME` is one too. */
const FLAG = /^(--(?!no)[a-z][\w-]+)(?:=(.*))?$/;
/** Nothing to expand, to group or to warn of. */
const VALUE = /^[\w./][^'$~%\\]*$/;

/**
 * Those that the command line has not overridden, in the order of their options. Here and below,
 * `undefined` says that the files need the full parse.
 */
export function plainDefaults(
  program: CommanderCommand,
  found: Walk,
  world: World,
): PlainDefault[] | undefined {
  const words = unlessMistake(() => wordsOfOnlyFile(program.name(), world));
  const given = words && defaultsIn(words, program);
  if (!given) return undefined;
  if (given.size === 0) return [];

  const typed = found.steps.flatMap(({ uses }) => uses).map(({ option }) => option);
  const inScope = found.steps.flatMap(({ command }) => command.options);
  const keys = inScope.map((option) => option.attributeName());
  const standsAlone = (option: CommanderOption): boolean => {
    const key = option.attributeName();
    // A parser may add what is typed to what the file gives.
    const mayAddUp = option.parseArg !== undefined && typed.includes(option);
    return keys.indexOf(key) === keys.lastIndexOf(key) && !mayAddUp;
  };
  if (program.options.some(hasRelations) || ![...given.keys()].every(standsAlone)) return undefined;
  return program.options.flatMap((option) =>
    typed.includes(option) ? [] : (given.get(option) ?? []),
  );
}

function wordsOfOnlyFile(name: string, world: World): Word[] | undefined {
  const warnings: string[] = [];
  const context: Context = { ...world, warn: (text) => warnings.push(text), texts: [] };
  const [only, another] = existingFiles({ name, rc: {}, suites: [] }, context, new Map());
  if (another) return undefined;
  if (!only) return [];

  const file = readConfigFile(only.path, context, false, only.entry);
  if (warnings.length > 0 || isMapping(file)) return undefined;
  const lines = file.text.split('\n');
  return lines.flatMap((_, line) => splitLine({ name: file.name, lines }, line));
}

function defaultsIn(
  words: readonly Word[],
  program: CommanderCommand,
): Map<CommanderOption, PlainDefault> | undefined {
  const given = new Map<CommanderOption, PlainDefault>();
  const pending = words.toReversed();
  for (let word = pending.pop(); word; word = pending.pop()) {
    const [, flag, attached] = FLAG.exec(word.text) ?? [];
    const option = flag && program.options.find(({ long }) => long === flag);
    if (!option || option.variadic) return undefined;
    if (given.has(option) || isVersion(option, program)) return undefined;

    const source = takesText(option) && attached === undefined ? pending.pop() : word;
    const text = source === word ? attached : source?.text;
    const isPlain = takesText(option) ? VALUE.test(text ?? '') : text === undefined;
    if (!source || !isPlain) return undefined;
    given.set(option, { option, value: text ?? true, origin: source.origin });
  }
  return given;
}
