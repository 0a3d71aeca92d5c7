// Where config files are looked for, from weakest to strongest.

import { isAbsolute, join } from 'node:path';
import type { SuiteModel, Tool } from '../../model/model.js';
import { homeOf, type Context } from '../context.js';

export interface Place {
  /** As documents show it. */
  readonly path: string;
  readonly owner: 'system' | 'suite' | 'user';
  readonly suite?: SuiteModel;
}

const XDG_DEFAULT = '~/.config/';
const EXTENSIONS = ['', '.yaml', '.yml', '.json'];

export function placesOf({ name, suites, rc }: Tool): Place[] {
  if (!rc) return [];
  const shared = suites.filter((suite) => suite.name !== name);
  return [
    { path: `/etc/${name}.conf`, owner: 'system' },
    ...shared.map((suite): Place => ({ path: `~/.${suite.name}rc`, owner: 'suite', suite })),
    { path: `${XDG_DEFAULT}${name}/config`, owner: 'user' },
    { path: `~/.${name}rc`, owner: 'user' },
  ];
}

/** The files that a place stands for; none where there is no home folder. */
export function filesAt({ path, owner }: Place, context: Context): string[] {
  if (owner === 'system') return [path];
  const xdg = context.env['XDG_CONFIG_HOME'];
  const home = homeOf(context);
  const file =
    path.startsWith(XDG_DEFAULT) && xdg && isAbsolute(xdg)
      ? join(xdg, path.slice(XDG_DEFAULT.length))
      : home && join(home, path.slice('~/'.length));
  return file ? EXTENSIONS.map((extension) => file + extension) : [];
}

/** The names of a project's file, of which the first that a folder has is read. */
export function projectFileNames({ name, rc }: Tool): string[] {
  if (!rc || !rc.project) return [];
  const code = [`.${name}rc`, `${name}.config`].flatMap((stem) =>
    ['.js', '.cjs', '.mjs'].map((extension) => stem + extension),
  );
  const data = EXTENSIONS.map((extension) => `.${name}rc${extension}`);
  return [...data, ...(rc.allowCode ? code : []), 'package.json'];
}
