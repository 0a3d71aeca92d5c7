// Finds the breaks among a command's arguments, which scripts know by their position alone.

import { fieldChanges, findingsFor, isNeeded } from './field-breaks.js';
import { finding, type Finding } from './findings.js';
import type { Scope } from './scopes.js';

export function argumentBreaks({ path, command }: Scope, now: Scope): Finding[] {
  const [before, named] = [command.arguments, now.command.arguments];
  // A command that names no arguments takes any.
  if (!named) return [];
  const rest = named.at(-1)?.shape === 'list' ? named.at(-1) : undefined;

  const changed = (before ?? []).flatMap((old, index) => {
    const next = named[index] ?? rest;
    if (!next) return findingsFor(path, old.name, [['gone', [], 'is gone']], old.spec);
    // A new name alone changes nothing, but the old one in another place shows that it has moved.
    const position = named.findIndex(({ name }) => name === old.name);
    if (position >= 0 && named[position] !== next) {
      const words = `was argument ${index + 1}, and is now argument ${position + 1}`;
      return findingsFor(path, old.name, [['changed', ['position'], words]], old.spec);
    }
    // A list takes what one argument did, and needs no more than its first item.
    const shape = next === rest || (rest && old.shape === 'list') ? old.shape : next.shape;
    const required = next.required === true && index < named.length;
    return findingsFor(path, old.name, fieldChanges(old, { ...next, shape, required }), old.spec);
  });
  const demanded = named
    .slice(before?.length ?? 0)
    .filter(isNeeded)
    .flatMap(({ name, spec }) =>
      findingsFor(path, name, [['required', [], 'is new, and required']], spec),
    );
  const why = `${path.join(' ')}: it took any arguments, and now takes ${named.map(({ spec }) => spec).join(' ') || 'none'}`;
  const limited = before || rest ? [] : [finding('narrower', [...path, 'arguments'], why)];
  return [...changed, ...demanded, ...limited];
}
