// The screens of `--help`, `--usage`, `--man` and a bare run. `helpScreens()` in load.ts loads them.

import { mainFilesOf } from '../../config/files/places.js';
import { flagFor, type Command, type Tool } from '../../model/model.js';
import { lineageOf } from '../../model/tree.js';
import { addedHelpOf, commandNotes, impliedBy, synopsisOf, synopsisProseOf } from '../commands.js';
import { plainText, withoutControls, type Display, type Section } from '../document.js';
import { visible, withNotes } from '../fields.js';
import { ownOptions } from '../groups.js';
import { documents } from '../load.js';
import { findSections, proseOf, summaryOf, SYNOPSIS } from '../manual/sections.js';
import { sectionsForHelp } from '../manual/source.js';
import { Formatter } from './formatter.js';
import { formatCommands, formatListings, formatSection } from './listings.js';
import { formatManual } from './prose.js';

/** Without a commander program's added text, which commander itself puts around this. */
export function help(tool: Tool, command: Command, display: Display): string {
  const formatter = new Formatter(display, tool.helpStyles);
  const written = sectionsForHelp(tool, command);
  const summary = withNotes(command.summary ?? summaryOf(written), commandNotes(command, true));
  // The tool's own prose is left to --man, but a command's is what its help is for.
  const prose = command === tool.root ? [] : proseOf(written);
  const descriptions = prose.filter(({ title }) => /^description/i.test(title));
  const others = prose.filter((section) => !descriptions.includes(section));
  return formatter.formatScreen([
    summary && formatter.wrap(formatter.styleCommandDescription(withoutControls(summary))),
    formatUsage(tool, command, written, formatter),
    synopsisProseOf(command),
    ...descriptions.map((section) => formatSection(section, formatter)),
    ...formatListings(tool, command, written, formatter),
    ...others.map((section) => formatSection(section, formatter)),
    ...formatEnding(tool, command, formatter),
  ]);
}

/** Pod::Usage's levels: the synopsis, that and the options, or the whole manual. */
export function usage(tool: Tool, command: Command, level: number, display: Display): string {
  const formatter = new Formatter(display, tool.helpStyles);
  if (level >= 2) return formatManual(documents().wholeManual(tool), formatter);
  const written = sectionsForHelp(tool, command);
  const { before, after } = addedHelpOf(command);
  return formatter.formatScreen([
    before,
    formatUsage(tool, command, written, formatter),
    synopsisProseOf(command),
    ...(level === 1 ? formatListings(tool, command, written, formatter) : []),
    after,
  ]);
}

/** For a user who has named none of the commands. */
export function commandList(tool: Tool, command: Command, display: Display): string {
  const formatter = new Formatter(display, tool.helpStyles);
  return formatter.formatScreen([
    formatUsage(tool, command, sectionsForHelp(tool, command), formatter),
    ...formatCommands(command, formatter),
  ]);
}

/** What follows the help of a commander program that keeps its own: the options that we added. */
export function optionList(
  tool: Tool,
  { options, result }: Pick<Command, 'options' | 'result'>,
  display: Display,
): string {
  const formatter = new Formatter(display, tool.helpStyles);
  const root = { ...tool.root, options, result, arguments: undefined, commands: new Map() };
  return formatter.formatScreen([
    ...formatListings({ ...tool, root }, root, [], formatter),
    ...formatEnding({ ...tool, root }, root, formatter),
  ]);
}

function formatUsage(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  formatter: Formatter,
): string {
  const blocks = findSections(written, SYNOPSIS).flatMap((section) => section.blocks);
  if (blocks.length > 0) return formatSection({ title: 'Usage', blocks }, formatter);

  const synopses = [synopsisOf(tool, command)];
  const implied = impliedBy(command);
  if (implied !== command && implied.arguments?.length && command.synopsis === undefined) {
    synopses.push(synopsisOf(tool, implied, command.path));
  }
  const title = formatter.styleTitle('Usage:');
  const text = formatter.styleUsage(withoutControls(synopses.map(plainText).join('\n')));
  const line = formatter.wrap(`${title} ${text}`);
  return line.includes('\n') ? `${title}\n${formatter.wrap(text, 2)}` : line;
}

/** Where to read on, where defaults come from, and the footers. */
function formatEnding(tool: Tool, command: Command, formatter: Formatter): string[] {
  const help = flagFor(command, 'help');
  const name = [tool.name, ...command.path].join(' ');
  const pointers = [
    command.commands.size > 0 && help && `Run '${name} <command> ${help}' for a command's options.`,
    pointerToInherited(tool, command),
    pointerToFiles(tool, command),
  ];
  return [pointers.filter(Boolean).join('\n'), tool.footer ?? ''].map((text) =>
    formatter.wrap(withoutControls(text)),
  );
}

/** The helps that describe the options which this command's only names. */
function pointerToInherited(tool: Tool, command: Command): string {
  const helps = lineageOf(tool.root, command)
    .slice(0, -1)
    .filter((above) => visible(ownOptions(tool, above)).length > 0)
    .flatMap((above) => {
      const flag = flagFor(above, 'help');
      return flag ? `'${[tool.name, ...above.path, flag].join('\xa0')}'` : [];
    });
  return helps.length > 0 ? `Run ${helps.join(' or ')} for more on the inherited options.` : '';
}

/** Names the user's own file for the tool and for each suite. The manual lists the rest. */
function pointerToFiles(tool: Tool, command: Command): string {
  const files = mainFilesOf(tool);
  const takeBack = command.takesBack ? '; --no-NAME takes one back' : '';
  return files.length > 0 ? `Defaults come from ${files.join(' and ')}${takeBack}.` : '';
}
