// Looks in the usual places for the config files that exist.

import type { Stats } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { SuiteModel } from '../../model/model.js';
import type { Context, Looked } from '../context.js';
import { extensionsOf, pathsOf, placesOf, type Place, type Placed } from './places.js';
import { entryAt } from './read.js';

interface ExistingFile {
  readonly path: string;
  readonly entry: Stats;
  readonly suite: SuiteModel | undefined;
}

/** From lowest to highest precedence. Each place is looked at only when the caller gets to it. */
export function* existingFiles(
  tool: Placed,
  context: Context,
  looked: Looked,
): Iterable<ExistingFile> {
  for (const place of placesOf(tool)) {
    for (const stem of pathsOf(place, context)) {
      for (const [path, entry] of entriesAt(stem, place, looked)) {
        yield { path, entry, suite: place.suite };
      }
    }
  }
}

/** The files that are there, of those that `stem` stands for. A place with none is noted once. */
function entriesAt(stem: string, place: Place, looked: Looked): Map<string, Stats> {
  const entries = new Map<string, Stats>();
  let isRefused = false;
  const look = (path: string): Stats | undefined => entryAt(path, () => (isRefused = true));
  // Few machines have a folder for the tool, and one look at that saves four.
  const mayHaveFiles = !stem.endsWith(`${sep}config`) || look(dirname(stem));
  for (const extension of mayHaveFiles ? extensionsOf(place) : []) {
    const entry = look(stem + extension);
    if (entry) entries.set(stem + extension, entry);
  }
  if (entries.size === 0) looked.set(stem, isRefused && 'not allowed');
  return entries;
}
