// The screens of `--help`, `--usage` and `usage()`.

import { placesOf } from '../../config/files/places.js';
import { flagFor, type Command, type Tool } from '../../model/model.js';
import { commandNotes, impliedBy, synopsisOf } from '../commands.js';
import type { Display, Section } from '../document.js';
import { withNotes } from '../fields.js';
import { findSections, proseOf, summaryOf, SYNOPSIS } from '../manual/sections.js';
import { sectionsForHelp } from '../manual/source.js';
import { documents } from '../load.js';
import { textPage } from '../render/text.js';
import { wrap } from '../render/wrap.js';
import { listings, titled, authored } from './listings.js';

export function help(tool: Tool, command: Command, display: Display): string {
  const written = sectionsForHelp(tool, command);
  const text = (text = ''): string => wrap([{ text }], display);
  // The tool's own prose is left to --man, but a command's is what its help is for.
  const prose = command === tool.root ? [] : proseOf(written);
  const isDescription = ({ title }: Section): boolean => /^description/i.test(title);
  return screen([
    text(withNotes(command.summary ?? summaryOf(written), commandNotes(command, true))),
    synopsis(tool, command, written, display),
    ...prose.filter(isDescription).map((section) => authored(section, display)),
    ...listings(tool, command, written, display),
    ...prose
      .filter((section) => !isDescription(section))
      .map((section) => authored(section, display)),
    text(whereElse(tool, command)),
    text(tool.footer),
  ]);
}

/** Pod::Usage's levels: the synopsis, that and the options, or the whole manual. */
export function usage(tool: Tool, command: Command, level: number, display: Display): string {
  if (level < 2) return (level === 1 ? optionsScreen : synopsisScreen)(tool, command, display);
  return textPage(documents().wholeManual(tool), display);
}

function optionsScreen(tool: Tool, command: Command, display: Display): string {
  const written = sectionsForHelp(tool, command);
  return screen([
    synopsis(tool, command, written, display),
    ...listings(tool, command, written, display),
  ]);
}

function synopsisScreen(tool: Tool, command: Command, display: Display): string {
  return screen([synopsis(tool, command, sectionsForHelp(tool, command), display)]);
}

function screen(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function synopsis(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  display: Display,
): string {
  const own = findSections(written, SYNOPSIS).flatMap(({ blocks }) => blocks);
  if (own.length > 0) return titled('Usage', own, display);
  const spans = synopsisOf(tool, command);
  const implied = impliedBy(command);
  if (implied !== command && implied.arguments?.length) {
    spans.push({ text: '\n' }, ...synopsisOf(tool, implied, command.path));
  }
  const line = wrap([{ text: 'Usage: ', bold: true }, ...spans], display);
  return line.includes('\n') ? titled('Usage', [{ kind: 'paragraph', spans }], display) : line;
}

function whereElse(tool: Tool, command: Command): string {
  const places = placesOf(tool);
  const files = [places.at(-1), ...places.filter(({ suite }) => suite)].flatMap(
    (place) => place?.path ?? [],
  );
  const help = flagFor(command, 'help');
  const takeBack = command.takesBack ? '; --no-NAME takes one back' : '';
  const name = [tool.name, ...command.path].join(' ');
  return [
    command.commands.size > 0 && help && `Run '${name} <command> ${help}' for a command's options.`,
    files.length > 0 && `Defaults come from ${files.join(' and ')}${takeBack}.`,
  ]
    .filter(Boolean)
    .join('\n');
}
