// Where config files are looked for, from lowest to highest precedence.

import { delimiter, isAbsolute, join, sep } from 'node:path';
import type { SuiteModel, Tool } from '../../model/model.js';
import { homeOf, type Context } from '../context.js';

export interface Place {
  /** As documents show it: `~/.config/NAME/config`. */
  readonly path: string;
  /** `'suite'` is the user's file for a suite. The system's file for a suite is `'system'`. */
  readonly owner: 'system' | 'suite' | 'user';
  readonly suite?: SuiteModel | undefined;
  readonly base: Base;
  /** The path below the base. */
  readonly file: string;
}

/** A folder that depends on the environment. */
interface Base {
  readonly shown: string;
  /** Where it is, from lowest to highest precedence. */
  readonly folders: (context: Context) => string[];
}

const EXTENSIONS = ['', '.yaml', '.yml', '.json'];

const HOME: Base = { shown: '~/', folders: (context) => absolute([homeOf(context)]) };
const APPDATA: Base = { shown: '%APPDATA%\\', folders: ({ env }) => absolute([env['APPDATA']]) };
const ETC: Base = { shown: '/etc/', folders: (context) => systemFolder('/etc', context) };

const XDG_HOME: Base = {
  shown: '~/.config/',
  folders(context) {
    const given = absolute([context.env['XDG_CONFIG_HOME']]);
    return given.length > 0 ? given : HOME.folders(context).map((home) => join(home, '.config'));
  },
};

const XDG_DIRS: Base = {
  shown: sep === '/' ? '/etc/xdg/' : '$XDG_CONFIG_DIRS/',
  folders(context) {
    // The specification lists the most important folder first.
    const given = absolute(context.env['XDG_CONFIG_DIRS']?.split(delimiter) ?? []).reverse();
    return given.length > 0 ? given : systemFolder('/etc/xdg', context);
  },
};

export function placesOf(tool: Tool): Place[] {
  if (!tool.rc) return [];
  const { name } = tool;
  const suites = tool.suites.filter((suite) => suite.name !== name);
  return [
    ...suites.map((suite) => place(XDG_DIRS, `${suite.name}/config`, 'system', suite)),
    place(XDG_DIRS, `${name}/config`, 'system'),
    ...(sep === '/' ? [place(ETC, `${name}.conf`, 'system')] : []),
    ...suites.flatMap((suite) => [
      place(XDG_HOME, `${suite.name}/config`, 'suite', suite),
      place(HOME, `.${suite.name}rc`, 'suite', suite),
    ]),
    ...(sep === '/' ? [] : [place(APPDATA, `${name}\\config`, 'user')]),
    place(XDG_HOME, `${name}/config`, 'user'),
    place(HOME, `.${name}rc`, 'user'),
  ];
}

/** The files that a help screen names: `~/.TOOLrc`, and then each `~/.SUITErc`. */
export function mainFilesOf(tool: Tool): string[] {
  const paths = placesOf(tool).flatMap(({ base, path }) => (base === HOME ? path : []));
  return [...paths.slice(-1), ...paths.slice(0, -1)];
}

/** A place's path in each of its folders, without an extension. None if no folder is known. */
export function pathsOf({ base, file }: Place, context: Context): string[] {
  return base.folders(context).map((folder) => join(folder, file));
}

export function extensionsOf({ base }: Place): readonly string[] {
  return base === ETC ? [''] : EXTENSIONS;
}

/** Every file that a place stands for. */
export function filesAt(place: Place, context: Context): string[] {
  return pathsOf(place, context).flatMap((path) => extensionsOf(place).map((end) => path + end));
}

/** The suite whose file this is, by its path. */
export function suiteAt(path: string, tool: Tool, context: Context): SuiteModel | undefined {
  // This is asked of each file that is read, and few have a suite's name in their path.
  if (!tool.suites.some(({ name }) => path.includes(name))) return undefined;
  const isAt = (place: Place): boolean => filesAt(place, context).includes(path);
  return placesOf(tool).find((place) => place.suite && isAt(place))?.suite;
}

function place(base: Base, file: string, owner: Place['owner'], suite?: SuiteModel): Place {
  return { path: base.shown + file, owner, suite, base, file };
}

/** The XDG specification has a relative path ignored. */
function absolute(folders: readonly (string | undefined)[]): string[] {
  return folders.filter((folder): folder is string => isAbsolute(folder ?? ''));
}

/** On Windows, /etc would be \etc on the current drive, which any user can create. */
function systemFolder(folder: string, { env }: Context): string[] {
  return sep === '/' && !env['STD_CLI_NO_SYSTEM_CONFIG'] ? [folder] : [];
}
