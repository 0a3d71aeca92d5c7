// The screens of `--help`, `--usage` and `usage()`.

import { placesOf } from '../config/files/places.js';
import { flagFor, type Command, type Tool } from '../model/model.js';
import { plainText, type Block, type Definition, type Section } from './document.js';
import {
  defineArgument,
  defineCommand,
  defineOption,
  groupOptions,
  synopsisOf,
  visible,
} from './fields.js';
import {
  ARGUMENTS,
  findSections,
  OPTIONS,
  summaryOf,
  SYNOPSIS,
  undocumented,
} from './manual/sections.js';
import { sectionsForHelp } from './manual/source.js';
import { columnWidth, table } from './render/table.js';
import { textBlocks } from './render/text.js';
import { wrap, type Display } from './render/wrap.js';

interface Listing {
  readonly title: string;
  readonly items: readonly Definition[];
}

export function helpScreen(tool: Tool, command: Command, display: Display): string {
  const written = writtenFor(tool, command);
  const summary = command.summary ?? summaryOf(written);
  const notes = [summary, whereElse(tool, command), tool.footer];
  const [opening, ...closing] = notes.map((text) => (text ? wrap([{ text }], display) : ''));
  return screen([
    opening,
    synopsis(tool, command, written, display),
    ...listings(tool, command, written, display),
    ...closing,
  ]);
}

export function optionsScreen(tool: Tool, command: Command, display: Display): string {
  const written = writtenFor(tool, command);
  return screen([
    synopsis(tool, command, written, display),
    ...listings(tool, command, written, display),
  ]);
}

export function synopsisScreen(tool: Tool, command: Command, display: Display): string {
  return screen([synopsis(tool, command, writtenFor(tool, command), display)]);
}

/** The author's sections speak of the tool as a whole, so a subcommand's help goes without. */
function writtenFor(tool: Tool, command: Command): Section[] {
  return command === tool.root ? sectionsForHelp(tool) : [];
}

function screen(parts: readonly (string | undefined)[]): string {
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
  const line = wrap([{ text: 'Usage: ', bold: true }, ...spans], display);
  return line.includes('\n') ? titled('Usage', [{ kind: 'paragraph', spans }], display) : line;
}

function listings(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  display: Display,
): string[] {
  const [ownArguments, ownOptions] = [
    findSections(written, ARGUMENTS),
    findSections(written, OPTIONS),
  ];
  const described = visible(command.arguments)
    .map(defineArgument)
    .filter(({ body }) => body.length > 0);
  const before: Listing[] = [
    { title: 'Arguments', items: ownArguments.length > 0 ? [] : described },
    { title: 'Commands', items: [...command.commands.values()].map(defineCommand) },
  ];
  const groups = groupOptions(tool, command, undocumented(command.options, written)).map(
    ({ title, options }) => ({
      title: title === 'Options' && ownOptions.length > 0 ? 'Other options' : title,
      items: options.map(defineOption).map(alignLongFlags),
    }),
  );

  const width = columnWidth(
    [...before, ...groups].flatMap(({ items }) => items),
    display,
  );
  const list = ({ title, items }: Listing): string =>
    items.length > 0 ? `${heading(title, display)}\n${table(items, width, display)}` : '';
  const section = ({ title, blocks }: Section): string =>
    titled(title.charAt(0).toUpperCase() + title.slice(1).toLowerCase(), blocks, display);
  return [
    ...ownArguments.map(section),
    ...before.map(list),
    ...ownOptions.map(section),
    ...groups.map(list),
  ];
}

/** An option with no letter starts where the long names of the others do. */
function alignLongFlags(definition: Definition): Definition {
  const { term } = definition;
  return plainText(term).startsWith('--')
    ? { ...definition, term: [{ text: '\xa0'.repeat(4) }, ...term] }
    : definition;
}

function titled(title: string, blocks: readonly Block[], display: Display): string {
  return `${heading(title, display)}\n${textBlocks(blocks, 2, display)}`;
}

function heading(title: string, display: Display): string {
  return wrap([{ text: `${title}:`, bold: true }], display);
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
