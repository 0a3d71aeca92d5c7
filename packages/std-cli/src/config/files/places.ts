// Where config files are looked for, from weakest to strongest.

import { isAbsolute, join, sep } from 'node:path';
import type { SuiteModel, Tool } from '../../model/model.js';
import { homeOf, type Context } from '../context.js';

export interface Place {
  /** As documents show it. */
  readonly path: string;
  readonly owner: 'system' | 'suite' | 'user';
  readonly suite?: SuiteModel;
}

const XDG_DEFAULT = '~/.config/';
const APPDATA = '%APPDATA%\\';
const EXTENSIONS = ['', '.yaml', '.yml', '.json'];

export function placesOf({ name, suites, rc }: Tool): Place[] {
  if (!rc) return [];
  const places: Place[] = [
    ...suites
      .filter((suite) => suite.name !== name)
      .map((suite): Place => ({ path: `~/.${suite.name}rc`, owner: 'suite', suite })),
    { path: `${XDG_DEFAULT}${name}/config`, owner: 'user' },
    { path: `~/.${name}rc`, owner: 'user' },
  ];
  // On Windows, /etc would be \etc on the current drive, which any user can create.
  return sep === '/'
    ? [{ path: `/etc/${name}.conf`, owner: 'system' }, ...places]
    : places.toSpliced(-2, 0, { path: `${APPDATA}${name}\\config`, owner: 'user' });
}

/** The files that a place stands for; none where the folder that it starts from is not known. */
export function filesAt({ path, owner }: Place, context: Context): string[] {
  if (owner === 'system') return [path];
  const below = (start: string, folder: string | undefined): string | undefined =>
    folder && isAbsolute(folder) && path.startsWith(start)
      ? join(folder, path.slice(start.length))
      : undefined;
  const file =
    below(APPDATA, context.env['APPDATA']) ??
    below(XDG_DEFAULT, context.env['XDG_CONFIG_HOME']) ??
    below('~/', homeOf(context));
  return file ? EXTENSIONS.map((extension) => file + extension) : [];
}
