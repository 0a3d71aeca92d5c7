// Finds which profile is in use, and puts its parts among the layers.

import { didYouMean } from '../messages/suggest.js';
import { either, printable, quote, userMistake } from '../messages/wording.js';
import { COMMAND_LINE, type Origin } from '../messages/wording.js';
import { choosesProfile, type Command, type Tool } from '../model/model.js';
import type { Assignment, Layer } from '../parse/assignment.js';
import type { Context } from './context.js';
import { readFiles, type ConfigFiles, type Source } from './sources.js';

export interface Choice {
  readonly name: string;
  readonly origin: Origin;
}

interface Layered extends ConfigFiles {
  readonly layers: Layer[];
  readonly variables: Layer;
}

export function withProfile<Config extends Layered>(config: Config, command: Command): Config {
  const choice = choiceIn(config.layers);
  let { layers } = config;
  if (choice) {
    checkKnown(choice, config);
    const parts = config.sources.flatMap((source) => layersOf(choice.name, source));
    // A variable that was set long ago must not send a typed `--profile staging` to production.
    const at = layers.indexOf(config.variables) + Number(choice.origin === COMMAND_LINE);
    layers = [...layers.slice(0, at), ...parts, ...layers.slice(at)];
  }
  if (command.options.some(choosesProfile)) return { ...config, layers };
  // The command has a --profile of its own, which must not take the value of the suite's.
  return { ...config, layers: layers.map(withoutChoices) };
}

/** The last layer that names a profile decides. */
export function choiceIn(layers: readonly Layer[]): Choice | undefined {
  const last = layers
    .flatMap(({ assignments }) => assignments)
    .findLast(({ field }) => choosesProfile(field));
  if (last?.action !== 'set') return undefined;
  if (last.fault) throw userMistake(last.origin, last.fault);
  return { name: String(last.value), origin: last.origin };
}

/** For completion. */
export function profileNames(
  tool: Tool,
  command: Command,
  typed: readonly Assignment[],
  context: Context,
): string[] {
  return namesIn(readFiles(tool, command, typed, context));
}

export function namesIn({ sources }: ConfigFiles): string[] {
  return [...new Set(sources.flatMap(({ profiles }) => [...profiles.keys()]))];
}

export function checkKnown({ name, origin }: Choice, config: ConfigFiles, advice = ''): void {
  const known = namesIn(config);
  if (known.includes(name)) return;
  const none = config.looked.size > 0 ? 'no config file has any' : 'no config file is read';
  const list = known.length > 0 ? `expected ${printable(either(known))}` : none;
  const hint = known.length > 2 ? printable(didYouMean(name, known)) : '';
  const fix = origin === COMMAND_LINE ? advice : '; --no-profile runs without one';
  throw userMistake(origin, `unknown profile ${quote(name)}${hint}: ${list}${fix}`);
}

/** What one file says under a profile's name. */
export function layersOf(name: string, { profiles }: Source): Layer[] {
  const named = (assignment: Assignment): Assignment => {
    if (choosesProfile(assignment.field)) {
      const why = 'a profile cannot choose a profile; move that to the plain part of the file';
      throw userMistake(assignment.origin, why);
    }
    return { ...assignment, origin: `${assignment.origin} [profile ${printable(name)}]` };
  };
  return (profiles.get(name)?.() ?? []).map((layer) => ({
    ...layer,
    assignments: layer.assignments.map(named),
  }));
}

function withoutChoices(layer: Layer): Layer {
  const assignments = layer.assignments.filter(({ field }) => !choosesProfile(field));
  return assignments.length < layer.assignments.length ? { ...layer, assignments } : layer;
}
