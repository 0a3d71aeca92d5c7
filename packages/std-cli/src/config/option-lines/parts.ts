// Divides option lines at their headings: `[remote add]`, `[profile staging]` and both in one.

import { didYouMean } from '../../messages/suggest.js';
import { printable, quote, userMistake } from '../../messages/wording.js';
import { groupBy } from '../../model/group-by.js';
import type { Command } from '../../model/model.js';
import { commandNamed } from '../../model/tree.js';
import { unusual } from './load.js';
import type { LineFile, Part } from './syntax.js';

export interface Outline {
  readonly profiles: readonly string[];
  /** The parts of a profile, or the plain ones, that are for the commands that run. */
  readonly partsOf: (profile?: string) => Part[];
}

interface Section {
  readonly profile: string | undefined;
  /** The command's words as they are written. */
  readonly path: readonly string[];
  readonly start: number;
  end: number;
}

export const HEADING = /^\s*\[([^[\]]*)\]\s*(?:#.*)?$/;
/** A profile's name ends at the first colon, so that a command's name may have one. */
const PROFILE = /^profile\s+([^\s:]+)\s*(?::(.*))?$/;

export function outlineOf(lineFile: LineFile): Outline {
  const { lines, scope, name } = lineFile;
  let section: Section = { profile: undefined, path: [], start: 0, end: lines.length };
  const sections = [section];
  lines.forEach((line, index) => {
    const heading = headingIn(line, lineFile);
    if (!heading) return;
    section.end = index;
    section = { ...heading, start: index + 1, end: lines.length };
    sections.push(section);
  });

  const byProfile = groupBy(sections, ({ profile }) => profile);
  const profiles = [...byProfile.keys()].filter((profile) => profile !== undefined);
  const first = profiles[0] && byProfile.get(profiles[0])?.[0];
  if (first && !scope.hasProfiles) {
    scope.warn(`${name}:${first.start}`, () => 'this tool has no profiles, so they are ignored');
  }
  return {
    profiles: scope.hasProfiles ? profiles : [],
    partsOf: (profile) =>
      (byProfile.get(profile) ?? []).flatMap((next) => {
        const command = commandOf(next, lineFile);
        return command ? { command, profile, start: next.start, end: next.end } : [];
      }),
  };
}

/** The heading of a part, as it is to be written. */
export function headingOf(
  profile: string | undefined,
  { path }: Pick<Command, 'path'>,
  root: Command,
): string {
  const words = path.join(' ');
  if (profile === undefined) return `[${words}]`;
  const needsColon = words !== '' || namesCommand(['profile', profile], root);
  return `[${`profile ${profile}${needsColon ? ':' : ''} ${words}`.trim()}]`;
}

/** For a tool with no commands, any other line in brackets is words, and may be a value. */
function headingIn(
  line: string,
  { scope }: LineFile,
): Pick<Section, 'profile' | 'path'> | undefined {
  const text = HEADING.exec(line)?.[1]?.trim();
  const [root] = scope.lineage;
  if (text === undefined || !root) return undefined;
  const [, profile, rest = ''] = PROFILE.exec(text) ?? [];
  const path = text.split(/\s+/);
  if (profile && (scope.hasProfiles || scope.isShared) && !namesCommand(path, root)) {
    return { profile, path: rest.split(/\s+/).filter(Boolean) };
  }
  const isHeading = root.commands.size > 0 || (scope.hasProfiles && path[0] === 'profile');
  return isHeading ? { profile: undefined, path } : undefined;
}

function namesCommand(path: readonly string[], root: Command): boolean {
  const step = (parent: Command | undefined, word: string): Command | undefined =>
    parent && commandNamed(parent, word);
  return path.reduce(step, root) !== undefined;
}

/** Nothing for a command that does not run. What is below that is not looked at, and so not built. */
function commandOf(section: Section, lineFile: LineFile): Command | undefined {
  const { lineage, isShared, warn } = lineFile.scope;
  const origin = `${lineFile.name}:${section.start}`;
  for (const [depth, word] of section.path.entries()) {
    const parent = lineage[depth] as Command;
    const command = commandNamed(parent, word);
    if (!command) {
      const why = (): string => whyUnknown(section, depth, lineFile);
      if (!isShared) throw userMistake(origin, why());
      warn(origin, () => `${why()}; the lines below it are ignored`);
    }
    if (!command || command.path.at(-1) !== lineage[depth + 1]?.path.at(-1)) return undefined;
  }
  return lineage[section.path.length];
}

function whyUnknown({ profile, path, start }: Section, depth: number, file: LineFile): string {
  const { scope } = file;
  const heading = path.join(' ');
  const foreign = unusual().whyForeignHeading(heading, file, start);
  if (foreign) return `unknown heading ${quote(`[${heading}]`)}; ${foreign}`;
  const root = scope.lineage[0] as Command;
  const parent = scope.lineage[depth] as Command;
  const isPlain = scope.hasProfiles && profile === undefined;
  if (isPlain && path[0] === 'profile' && depth === 0) {
    return "a profile's heading is [profile NAME] or [profile NAME: COMMAND], with no space in NAME";
  }
  const [word = '', ...rest] = path.slice(depth);
  const known = [...parent.commands].flatMap(([name, { hidden }]) => (hidden ? [] : name));
  const spell = (name: string): string =>
    headingOf(profile, { path: [...parent.path, name, ...rest] }, root);
  const mayBeProfile = isPlain && path.length === 1 && /^[^:]+$/.test(word);
  const hint =
    didYouMean(word, known, spell) ||
    (mayBeProfile ? `; for a profile, write [profile ${word}]` : '');
  return `unknown command ${quote(heading)}${printable(hint)}`;
}
