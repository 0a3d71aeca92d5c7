// Answers a Tab that asks the tool. Loaded only then.

import { homeOf, type Context } from '../config/context.js';
import { readLayers } from '../config/layers.js';
import { profileNames } from '../config/profiles.js';
import { canBeOffered, FLAG, MARK, SEPARATOR, VARIABLE } from '../documents/completion/protocol.js';
import { choosesProfile, fieldsOf } from '../model/model.js';
import { commandNamed } from '../model/tree.js';
import type { Command, Tool } from '../model/model.js';
import type { CommandLine } from '../parse/command-line.js';
import { merge, valueOf } from '../values/merge.js';
import { resolvePaths } from '../values/paths.js';
import { readUnfinished, type Unfinished } from './unfinished-line.js';

/** The answer, which is never empty, or nothing if this run is not the one that was asked. */
export function candidatesFor(
  tool: Tool,
  { argv }: Pick<CommandLine, 'argv'>,
  context: Context,
): string {
  const at = argv.indexOf(FLAG);
  if (at < 0) return '';
  const [path = '', spec = '', ...typed] = (context.env[VARIABLE] ?? '').split(SEPARATOR);
  // A script that starts the tool may put words of its own in front of the user's.
  const words = [...argv.slice(0, at), ...typed.slice(0, -1)];
  let found: string[] = [];
  try {
    found = ask(tool, path, spec, words, { ...context, warn: () => undefined });
  } catch {
    // A message would land in the middle of the line that is being typed.
  }
  const lines = [...new Set(found)].filter(canBeOffered).map((word) => `${MARK}${word}\n`);
  // What the tool has printed so far may lack its line end.
  return `\n${lines.join('')}`;
}

function ask(tool: Tool, path: string, spec: string, words: string[], context: Context): string[] {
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
  const found: unknown = complete(valuesSoFar(tool, command, line, context) as never);
  if (!Array.isArray(found)) return [];
  return found.filter((word) => ['string', 'number'].includes(typeof word)).map(String);
}

/** As a run's result, but nothing is checked or required, and no `validate` is called. */
function valuesSoFar(tool: Tool, command: Command, line: Unfinished, context: Context): object {
  const settings = merge(command, readLayers(tool, command, line.assignments, context).layers);
  resolvePaths(settings, context.cwd, homeOf(context));
  const present = [...settings.values()].filter(({ field, entries }) => {
    const isAlwaysThere = field.shape === 'list' && command.arguments?.includes(field);
    if (entries.length === 0) return isAlwaysThere || field.details.default;
    return entries.every(({ fault }) => !fault);
  });
  return {
    ...Object.fromEntries(present.map((setting) => [setting.field.key, valueOf(setting)])),
    _: line.rest,
    ...(command.path.length > 0 && { command: command.path.join(' ') }),
  };
}
