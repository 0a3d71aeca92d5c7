// What reading config needs to know of the world, and what it gives back.

import { resolve, sep } from 'node:path';
import type { Origin } from '../messages/wording.js';
import type { Command, Field } from '../model/model.js';
import type { Layer } from '../parse/assignment.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Context {
  readonly env: Environment;
  readonly cwd: string;
  readonly warn: (message: string) => void;
  /** Gets the text of each file that is read, so that messages can be kept free of its secrets. */
  readonly texts: string[];
}

/** The commands that one file sets options for, and how strictly it is read. */
export interface Scope {
  /** The tool, or the suite, then each command down to the one that runs. */
  readonly lineage: readonly Command[];
  /** A suite's file serves tools of all ages, so what one of them does not know is no mistake. */
  readonly isShared: boolean;
  readonly hasProfiles: boolean;
  /** Whether it has `rc: false`, also where only the command that runs declares it so. */
  readonly ignores: (field: Field) => boolean;
  /** Only a file's first few warnings are worded and shown. */
  readonly warn: (origin: Origin, why: () => string) => void;
}

/** What one file sets. */
export interface FileLayers {
  /** The plain part: a layer for each command of the scope's lineage, the tool's first. */
  readonly layers: readonly Layer[];
  /** Every profile that the file names. Only the one that is chosen is read. */
  readonly profiles: ReadonlyMap<string, () => readonly Layer[]>;
}

/** True for each file that was read, false for each place that had none, or why one was skipped. */
export type Looked = Map<string, boolean | string>;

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
