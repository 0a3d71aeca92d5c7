// What reading config needs to know of the world, and what it gives back.

import { resolve, sep } from 'node:path';
import type { Command } from '../model/model.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Context {
  readonly env: Environment;
  readonly cwd: string;
  readonly warn: (message: string) => void;
  /** Gets the text of each file that is read, so that messages can be kept free of its secrets. */
  readonly texts: string[];
}

/** Whom a file speaks to: the tool, then each command down to the one that runs. */
export interface Audience {
  readonly lineage: readonly Command[];
}

export function variable(env: Environment, name: string): string | undefined {
  return Object.hasOwn(env, name) ? env[name] : undefined;
}

export function homeOf({ env, cwd }: Context): string | undefined {
  const home = env['HOME'] || env['USERPROFILE'];
  return home ? resolve(cwd, home) : undefined;
}

/** A path as messages show it, with `~` for the home folder. */
export function shortPath(path: string, context: Context): string {
  const home = homeOf(context);
  return home && path.startsWith(home + sep) ? `~${path.slice(home.length)}` : path;
}
