// The help's lists of arguments, commands and options, in two columns that all of them share.

import { flagFor, flagOf, type Command, type Option, type Tool } from '../../model/model.js';
import { defineCommand, impliedBy } from '../commands.js';
import {
  paragraph,
  plainText,
  type Block,
  type Display,
  type Definition,
  type Section,
} from '../document.js';
import { defineArgument, defineOption, visible } from '../fields.js';
import { groupOptions, ownOptions, STANDARD } from '../groups.js';
import {
  ARGUMENTS,
  findSections,
  OPTIONS,
  sentenceCase,
  undocumented,
} from '../manual/sections.js';
import { columnWidth, table } from '../render/table.js';
import { textBlocks } from '../render/text.js';
import { wrap } from '../render/wrap.js';

interface Listing {
  readonly title: string;
  readonly items: readonly Definition[];
  /** A sentence below the columns. */
  readonly note?: string;
}

export function listings(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  display: Display,
): string[] {
  const [authorsArguments, authorsOptions] = [
    findSections(written, ARGUMENTS),
    findSections(written, OPTIONS),
  ];
  const described = visible(impliedBy(command).arguments)
    .map(defineArgument)
    .filter(({ body }) => body.length > 0);
  const commands = [...command.commands.values()].filter(({ hidden }) => !hidden);
  const before: Listing[] = [
    { title: 'Arguments', items: authorsArguments.length > 0 ? [] : described },
    { title: 'Commands', items: commands.map(defineCommand) },
    {
      title: 'Options of the default command',
      items: rows(impliedOptions(tool, command, written)),
    },
  ];
  const groups = groupOptions(tool, command, undocumented(command.options, written)).map(
    ({ title, options }): Listing => {
      if (title === STANDARD) return standardListing(command, options);
      const isRest = title === 'Options' && authorsOptions.length > 0;
      return { title: isRest ? 'Other options' : title, items: rows(options) };
    },
  );

  const width = columnWidth(
    [...before, ...groups].flatMap(({ items }) => items),
    display,
  );
  const list = ({ title, items, note }: Listing): string => {
    const parts = [table(items, width, display), note && textBlocks([paragraph(note)], 2, display)];
    const body = parts.filter(Boolean).join('\n');
    return body && `${heading(title, display)}\n${body}`;
  };
  return [
    ...authorsArguments.map((section) => authored(section, display)),
    ...before.map(list),
    ...authorsOptions.map((section) => authored(section, display)),
    ...groups.map(list),
  ];
}

export function authored({ title, blocks }: Section, display: Display): string {
  return titled(sentenceCase(title), blocks, display);
}

export function titled(title: string, blocks: readonly Block[], display: Display): string {
  return `${heading(title, display)}\n${textBlocks(blocks, 2, display)}`;
}

function heading(title: string, display: Display): string {
  return wrap([{ text: `${title}:`, bold: true }], display);
}

/** What can be typed here besides the command's own options, because its default command takes it. */
function impliedOptions(tool: Tool, command: Command, written: readonly Section[]): Option[] {
  const implied = impliedBy(command);
  if (implied === command) return [];
  return visible(undocumented(ownOptions(tool, implied, command), written));
}

/** The presets get a row each, and the others only their names. */
function standardListing(command: Command, options: readonly Option[]): Listing {
  const others = options
    .filter(({ owner }) => owner === 'standard')
    .map(({ name }) => flagOf(name));
  const man = flagFor(command, 'man');
  const where = man ? `; ${man} describes them` : '';
  return {
    title: STANDARD,
    items: rows(options.filter(({ owner }) => owner !== 'standard')),
    note: others.length > 0 ? `Also ${others.join(', ')}${where}.` : '',
  };
}

/** An option with no letter starts where the long names of the others do. */
function rows(options: readonly Option[]): Definition[] {
  return options.map(defineOption).map(({ term, body }) => ({
    term: plainText(term).startsWith('--') ? [{ text: '\xa0'.repeat(4) }, ...term] : term,
    body,
  }));
}
