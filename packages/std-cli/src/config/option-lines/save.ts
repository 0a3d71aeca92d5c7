// Changes some options in one part of a file of option lines, and leaves every other character.

import { quote, userMistake } from '../../messages/wording.js';
import type { Command } from '../../model/model.js';
import type { Assignment } from '../../parse/assignment.js';
import type { Context } from '../context.js';
import type { ConfigFile } from '../files/read.js';
import type { Edit, OptionChange } from '../saving/edit.js';
import { HEADING, headingOf, outlineOf } from './parts.js';
import { cursorAt } from './read.js';
import type { Cursor } from './syntax.js';
import { usesIn, type Span, type Use } from './uses.js';
import { linesOf, savedNameOf } from './write.js';

interface Splice extends Pick<Span, 'start' | 'end'> {
  readonly text: string;
}

interface Replacement {
  readonly lines: readonly string[];
  readonly old: readonly Use[];
  readonly mayTakePlace: boolean;
}

const BLANK = /^[\s\u200b]*(?:\\[\s\u200b]*)?$/;

export function editOptionLines(file: ConfigFile, edit: Edit, context: Context): string {
  const { scope, profile, changes } = edit;
  const [root, command] = [scope.lineage[0], scope.lineage.at(-1)] as [Command, Command];
  const lineFile = { name: file.name, lines: file.text.split('\n'), scope, context };
  const cursors = outlineOf(lineFile)
    .partsOf(profile)
    .filter((part) => part.command === command)
    .map((part) => cursorAt(part, lineFile));
  const uses = cursors.flatMap(usesIn);

  const splices = new Map<number, Splice[]>();
  const splice = ({ line, start, end }: Span, text: string): void => {
    if (!splices.get(line)?.push({ start, end, text })) splices.set(line, [{ start, end, text }]);
  };
  const added: string[] = [];
  for (const change of changes) {
    const own = uses.filter(({ spec }) => spec === change.option.spec);
    const replacements = replacementsFor(change, own);
    for (const { lines, old, mayTakePlace } of replacements) {
      const spans = old.flatMap((use) => use.spans);
      // The new value takes the old one's place, and so keeps the comment that belongs to it.
      const place = mayTakePlace && spans[0]?.start === spans[0]?.word.start ? spans[0] : undefined;
      if (!place) added.push(...lines);
      for (const span of spans) {
        splice(span, span === place ? lines.join(`\n${indentOf(lineFile.lines[span.line])}`) : '');
      }
    }
    const replaced = new Set(replacements.flatMap(({ old }) => old));
    for (const use of own.filter((next) => !replaced.has(next))) {
      renameIfFormer(use, savedNameOf(change.option), splice);
    }
  }

  const lines = lineFile.lines.map((line, at) => spliced(line, splices.get(at)));
  const last = cursors.at(-1);
  if (added.length > 0 && last) addTo(last, added, lines);
  const text = lines.flat().join('\n');
  if (added.length === 0 || last) return text;

  if (profile !== undefined && !/^[^\s:[\]\p{C}]+$/u.test(profile)) {
    const why = `a profile's name cannot be ${quote(profile)}: leave out spaces, colons and brackets`;
    throw userMistake(file.name, why);
  }
  const gap = text === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return `${text}${gap}${[headingOf(profile, command, root), ...added].join('\n')}\n`;
}

/** A map that is merged by key keeps every use that also gives another key, or is a reset. */
function replacementsFor(change: OptionChange, own: readonly Use[]): Replacement[] {
  const { option, entries, kept } = change;
  if (!kept) return [{ lines: linesOf(change), old: own, mayTakePlace: true }];

  const groups = option.fewest > 1 ? [entries] : entries.map((entry) => [entry]);
  return groups.map((group) => {
    const isSaved = (next: Assignment): boolean =>
      next.action === 'set' && group.some(({ key }) => key === next.key);
    const isReplaced = ({ assignments }: Use): boolean =>
      assignments.length > 0 && assignments.every(isSaved);
    const wouldOverride = (use: Use): boolean =>
      !isReplaced(use) && use.assignments.some((next) => isSaved(next) || next.action === 'reset');
    return {
      lines: linesOf({ ...change, entries: group }),
      old: own.filter(isReplaced),
      mayTakePlace: !own.slice(own.findIndex(isReplaced)).some(wouldOverride),
    };
  });
}

function renameIfFormer(
  { spans: [flag], assignments: [first] }: Use,
  name: string,
  splice: (span: Span, text: string) => void,
): void {
  const written = /^--[^=]+/.exec(flag.word.text)?.[0];
  const isQuoted = flag.word.pieces?.[0]?.mark !== undefined;
  if (!first?.formerName || !written || isQuoted) return;
  const renamed = `--${first.action === 'reset' ? 'no-' : ''}${name}`;
  splice({ ...flag, end: flag.start + written.length }, renamed);
}

/** No line, if nothing is left of it. */
function spliced(line: string, splices: Splice[] = []): string[] {
  if (splices.length === 0) return [line];
  const kept: string[] = [];
  const keep = (text: string): unknown => text && kept.push(text);
  let done = 0;
  for (const { start, end, text } of splices.sort((a, b) => a.start - b.start)) {
    keep(line.slice(done, start));
    keep(text);
    done = end;
    if (text || /\S/.test(line.charAt(end))) continue;
    // A word that is gone takes its space along, and a bundle with no letter left is gone.
    const isInBundle = /\S/.test(line.charAt(start - 1));
    const last = kept.pop() ?? '';
    const front = (isInBundle ? last.replace(/(?<!\S)-$/, '') : last) || (kept.pop() ?? '');
    const startsLine = kept.length === 0 && front.trim() === '';
    keep(startsLine ? front : front.trimEnd());
    while (startsLine && /\s/.test(line.charAt(done))) done++;
  }
  const result = kept.join('') + line.slice(done);
  return BLANK.test(result) ? [] : [result];
}

function addTo(cursor: Cursor, added: string[], lines: string[][]): void {
  const { words, start, lines: old } = cursor;
  const last = words.at(-1)?.line;
  const at = last === undefined ? start || endOfPreamble(cursor) : last + 1;
  const indent = indentOf(old[last ?? -1]);
  const needsGap = at === old.length || (at === 0 && !BLANK.test(old[0] ?? ''));
  lines.splice(at, 0, [...added.map((use) => indent + use), ...(needsGap ? [''] : [])]);
}

/** Above the first heading and its comments, even if it is commented out, as in a starter file. */
function endOfPreamble({ lines }: Cursor): number {
  const heading = lines.findIndex((line) => HEADING.test(line.replace(/^\s*#+/, '')));
  let at = heading < 0 ? lines.length : heading;
  while (heading >= 0 && at > 0 && !BLANK.test(lines[at - 1] ?? '')) at--;
  while (at > 0 && BLANK.test(lines[at - 1] ?? '')) at--;
  return at;
}

function indentOf(line = ''): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}
