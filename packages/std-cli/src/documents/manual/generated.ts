// The parts of the manual that come from the declared commands, arguments and options.

import { fieldsOf, type Command, type Option, type Tool } from '../../model/model.js';
import {
  addedHelpOf,
  commandGroups,
  commandNotes,
  synopsisOf,
  synopsisProseOf,
} from '../commands.js';
import {
  dedent,
  paragraph,
  plainText,
  type Block,
  type Definition,
  type Section,
} from '../document.js';
import { define, defineOption, describeArgument, visible, withNotes } from '../fields.js';
import { groupOptions, ownOptions } from '../groups.js';
import { describeEffect, describeResultField, resultTitle } from '../work.js';
import { ARGUMENTS, findSections, isTitled, NAME } from './sections.js';
import { sentenceCase, summaryOf, undocumented } from './sections.js';
import { writtenSections } from './source.js';

const UNITS = {
  duration:
    'A duration is a number with a unit (ms, s, m, h, d or w), or several with the largest first: ' +
    '250ms, 90s, 1h30m.',
  size:
    'A size is a number of bytes, and may have a unit: kB, MB and GB count in thousands, and K, M ' +
    'and G, or KiB, MiB and GiB, count in 1024s.',
};

/** A default command is there even if it is hidden, since it runs without its name. */
export function documentedCommands(command: Command): Command[] {
  const below = [...command.commands.values()].filter((next) => !next.hidden || next.isDefault);
  return [command, ...below.flatMap(documentedCommands)];
}

export function synopsisBlocks(tool: Tool): Block[] {
  const runnable = documentedCommands(tool.root).filter(
    ({ commands, run, synopsis }) => commands.size === 0 || run || synopsis !== undefined,
  );
  const spans = (runnable.length > 0 ? runnable : [tool.root]).flatMap((command, index) => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...synopsisOf(tool, command, shownPath(command)),
  ]);
  return [{ kind: 'paragraph', spans }, ...verbatim(synopsisProseOf(tool.root))];
}

export function argumentBlocks(command: Command): Block[] {
  return definitions(
    visible(command.arguments).map((field) =>
      define([{ text: field.spec, bold: true }], describeArgument(field)),
    ),
  );
}

export function optionBlocks(tool: Tool, command: Command, options: readonly Option[]): Block[] {
  return groupOptions(tool, command, options).flatMap(({ title, options }) => [
    ...(title === 'Options' ? [] : [heading(title, command === tool.root ? 2 : 3)]),
    ...definitions(options.map((option) => defineOption(option, tool))),
  ]);
}

export function effectBlocks(command: Command): Block[] {
  return [describeEffect(command) ?? []].flat().map(paragraph);
}

export function resultBlocks(command: Command): Block[] {
  const fields = (command.result?.fields ?? []).map((field) =>
    define([{ text: field.name, bold: true }], describeResultField(field)),
  );
  return fields.length > 0 ? [paragraph(`${resultTitle(command)}:`), ...definitions(fields)] : [];
}

/** How to write the durations and sizes that the tool takes. */
export function unitBlocks(tool: Tool): Block[] {
  const types = visible(documentedCommands(tool.root).flatMap(fieldsOf)).map(
    ({ details }) => details.type as string | undefined,
  );
  return Object.entries(UNITS).flatMap(([type, text]) =>
    types.includes(type) ? paragraph(text) : [],
  );
}

export function commandBlocks(tool: Tool): Block[] {
  const commands = documentedCommands(tool.root).slice(1);
  return [...groupBlocks(tool.root), ...commands.flatMap((command) => entryBlocks(tool, command))];
}

function entryBlocks(tool: Tool, command: Command): Block[] {
  const written = writtenSections(tool, command);
  const summary = withNotes(command.summary ?? summaryOf(written), commandNotes(command, true));
  const description = findSections(written, /^description$/i);
  const others = written.filter((next) => !description.includes(next) && !isTitled(next, NAME));
  const { before, after } = addedHelpOf(command);
  if (after) others.push({ title: 'NOTES', blocks: verbatim(after) });
  return [
    heading(plainText(synopsisOf(tool, command, shownPath(command))), 2),
    ...(summary ? [paragraph(summary)] : []),
    ...effectBlocks(command),
    ...verbatim(before),
    ...verbatim(synopsisProseOf(command)),
    ...description.flatMap(({ blocks }) => blocks.map(demoted)),
    ...groupBlocks(command),
    ...(findSections(written, ARGUMENTS).length > 0 ? [] : argumentBlocks(command)),
    ...optionBlocks(tool, command, undocumented(ownOptions(tool, command), written)),
    ...resultBlocks(command),
    ...others.flatMap(subsection),
  ];
}

/** Which commands each group has, if there are groups. A man page has no level of heading for them. */
function groupBlocks(parent: Command): Block[] {
  const groups = commandGroups(parent);
  if (!groups.some(({ commands }) => commands.some(({ group }) => group))) return [];
  return definitions(
    groups.map(({ title, commands }) =>
      define([{ text: title, bold: true }], commands.map(({ path }) => path.at(-1)).join(', ')),
    ),
  );
}

function shownPath({ path, hidden }: Command): readonly string[] {
  return hidden ? path.slice(0, -1) : path;
}

function subsection({ title, blocks }: Section): Block[] {
  return [heading(sentenceCase(title), 3), ...blocks.map(demoted)];
}

/** A command's headings stand below the heading of the command itself. */
function demoted(block: Block): Block {
  return block.kind === 'heading' ? { ...block, level: block.level + 2 } : block;
}

function heading(text: string, level: number): Block {
  return { kind: 'heading', level, spans: [{ text }] };
}

/** For a commander program's own texts, which their author has laid out. */
export function verbatim(text: string): Block[] {
  return text ? [{ kind: 'verbatim', text: dedent(text) }] : [];
}

function definitions(items: readonly Definition[]): Block[] {
  return items.length > 0 ? [{ kind: 'definitions', items }] : [];
}
