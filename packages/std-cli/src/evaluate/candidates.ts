// Answers a Tab that asks the tool. Loaded only then.

import { statSync } from 'node:fs';
import { homeOf, type Context } from '../config/context.js';
import { readLayers } from '../config/layers.js';
import { profileNames } from '../config/profiles.js';
import { readSecretFiles } from '../config/secret-files.js';
import { canBeOffered, FLAG, MARK, SEPARATOR, VARIABLE } from '../documents/completion/protocol.js';
import { CliExit, PendingAnswer } from '../messages/errors.js';
import { isPromise } from '../messages/guards.js';
import { choosesProfile, fieldsOf } from '../model/model.js';
import { commandNamed } from '../model/tree.js';
import type { Command, Tool } from '../model/model.js';
import type { CommandLine } from '../parse/command-line.js';
import { merge, resultValueOf, type Setting } from '../values/merge.js';
import { resolvePaths } from '../values/paths.js';
import { readUnfinished, type Unfinished } from './unfinished-line.js';

/** The shell is frozen while it waits. */
const LONGEST_WAIT = 3000;

/** Throws the answer, and returns only if this run is not the one that was asked. */
export function answerTab(tool: Tool, { argv }: Pick<CommandLine, 'argv'>, context: Context): void {
  const at = argv.indexOf(FLAG);
  if (at < 0) return;
  const [path = '', spec = '', ...typed] = (context.env[VARIABLE] ?? '').split(SEPARATOR);
  // A script that starts the tool may put words of its own in front of the user's.
  const words = [...argv.slice(0, at), ...typed.slice(0, -1)];
  let found: unknown;
  try {
    found = ask(tool, path, spec, words, { ...context, warn: () => undefined });
  } catch {
    // A message would land in the middle of the line that is being typed.
  }
  if (!isPromise(found)) throw new CliExit(0, answerWith(found));
  throw new PendingAnswer(inTime(found).then(answerWith, () => answerWith([])));
}

function inTime(found: PromiseLike<unknown>): Promise<unknown> {
  let timer: NodeJS.Timeout;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT)));
  return Promise.race([found, late]).finally(() => clearTimeout(timer));
}

function answerWith(found: unknown): string {
  const words = (Array.isArray(found) ? found : [])
    .filter((word) => ['string', 'number'].includes(typeof word))
    .map(String);
  const lines = [...new Set(words)].filter(canBeOffered).map((word) => `${MARK}${word}\n`);
  // What the tool has printed so far may lack its line end.
  return `\n${lines.join('')}`;
}

function ask(tool: Tool, path: string, spec: string, words: string[], context: Context): unknown {
  const command = (path ? path.split(' ') : []).reduce<Command | undefined>(
    (parent, name) => parent && commandNamed(parent, name),
    tool.root,
  );
  const field = command && fieldsOf(command).find((field) => field.spec === spec);
  if (!command || !field) return [];

  const line = readUnfinished(tool, command, words);
  if (choosesProfile(field)) return profileNames(tool, command, line.assignments, context);
  const { complete } = field.details;
  if (typeof complete !== 'function') return [];
  return complete(partialValues(tool, command, line, context) as never);
}

/** As a run's result, but nothing is checked or required, and no `validate` is called. */
function partialValues(tool: Tool, command: Command, line: Unfinished, context: Context): object {
  const settings = merge(command, readLayers(tool, command, line.assignments, context).layers);
  resolvePaths(settings, context.cwd, homeOf(context));
  for (const setting of settings.values()) readUnlessPiped(setting, context);
  const present = [...settings.values()].filter(({ field, entries }) => {
    const isAlwaysThere = field.shape === 'list' && command.arguments?.includes(field);
    if (entries.length === 0) return isAlwaysThere || field.details.default;
    return entries.every(({ fault, isFile }) => !fault && !isFile);
  });
  return {
    ...Object.fromEntries(present.map((setting) => [setting.field.key, resultValueOf(setting)])),
    _: line.rest,
    ...(command.path.length > 0 && { command: command.path.join(' ') }),
  };
}

/** `complete` may need the secret to ask a service. A pipe's content is for the real run. */
function readUnlessPiped(setting: Setting, context: Context): void {
  const files = setting.entries.filter(({ isFile }) => isFile).map(({ value }) => String(value));
  try {
    if (files.some((file) => file === '-' || !statSync(file).isFile())) return;
    readSecretFiles(new Map([[setting.field, setting]]), context);
  } catch {
    // The value is then absent, as any other that cannot be read.
  }
}
