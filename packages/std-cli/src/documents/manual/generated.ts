// The parts of the manual that come from the declared commands, arguments and options.

import type { Command, Option, Tool } from '../../model/model.js';
import { commandNotes, synopsisOf } from '../commands.js';
import { paragraph, plainText, type Block, type Definition, type Section } from '../document.js';
import { defineArgument, defineOption, visible, withNotes } from '../fields.js';
import { groupOptions, ownOptions } from '../groups.js';
import { ARGUMENTS, findSections, isTitled, NAME } from './sections.js';
import { sentenceCase, summaryOf, undocumented } from './sections.js';
import { writtenSections } from './source.js';

/** A default command is there even if it is hidden, since it runs without its name. */
export function documentedCommands(command: Command): Command[] {
  const below = [...command.commands.values()].filter((next) => !next.hidden || next.isDefault);
  return [command, ...below.flatMap(documentedCommands)];
}

export function synopsisBlocks(tool: Tool): Block[] {
  const runnable = documentedCommands(tool.root).filter(
    ({ commands, run }) => commands.size === 0 || run,
  );
  const spans = (runnable.length > 0 ? runnable : [tool.root]).flatMap((command, index) => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...synopsisOf(tool, command, shownPath(command)),
  ]);
  return [{ kind: 'paragraph', spans }];
}

export function argumentBlocks(command: Command): Block[] {
  return definitions(visible(command.arguments).map(defineArgument));
}

export function optionBlocks(tool: Tool, command: Command, options: readonly Option[]): Block[] {
  return groupOptions(tool, command, options).flatMap(({ title, options }) => [
    ...(title === 'Options' ? [] : [heading(title, command === tool.root ? 2 : 3)]),
    ...definitions(options.map(defineOption)),
  ]);
}

export function commandBlocks(tool: Tool): Block[] {
  return documentedCommands(tool.root)
    .slice(1)
    .flatMap((command): Block[] => {
      const written = writtenSections(tool, command);
      const summary = withNotes(command.summary ?? summaryOf(written), commandNotes(command, true));
      const description = findSections(written, /^description$/i);
      const others = written.filter((next) => !description.includes(next) && !isTitled(next, NAME));
      return [
        heading(plainText(synopsisOf(tool, command, shownPath(command))), 2),
        ...(summary ? [paragraph(summary)] : []),
        ...description.flatMap(({ blocks }) => blocks.map(demoted)),
        ...(findSections(written, ARGUMENTS).length > 0 ? [] : argumentBlocks(command)),
        ...optionBlocks(tool, command, undocumented(ownOptions(tool, command), written)),
        ...others.flatMap(subsection),
      ];
    });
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

function definitions(items: readonly Definition[]): Block[] {
  return items.length > 0 ? [{ kind: 'definitions', items }] : [];
}
