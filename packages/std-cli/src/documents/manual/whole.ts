// Joins what the author wrote and what is generated into the whole manual.

import type { Tool } from '../../model/model.js';
import { addedHelpOf } from '../commands.js';
import { oneLine, paragraph, type Block, type Section } from '../document.js';
import * as generated from './generated.js';
import { environmentBlocks, exitStatusBlocks, fileBlocks } from './environment.js';
import { ARGUMENTS, isTitled, NAME, OPTIONS, SYNOPSIS, undocumented } from './sections.js';
import { writtenSections } from './source.js';

const OPENING = /^(?:name|version|usage|synopsis|description|commands)$/i;
const CLOSING = /^(?:see also|bugs|authors?|history|copyright|licen[cs]e|disclaimer|support)\b/i;

export function wholeManual(tool: Tool): Section[] {
  const sections = writtenSections(tool);
  const { root } = tool;
  const afterLast = (title: RegExp): number =>
    sections.findLastIndex((section) => isTitled(section, title)) + 1;
  const afterOpening = (): number => Math.max(afterLast(OPENING), afterLast(ARGUMENTS));
  const beforeClosing = (): number => {
    const index = sections.findIndex((section) => isTitled(section, CLOSING));
    return index < 0 ? sections.length : Math.max(index, afterLast(OPTIONS));
  };

  /** Adds a section where the author has none. */
  const supply = (title: string, own: RegExp, blocks: Block[], at: number): void => {
    if (afterLast(own) === 0 && blocks.length > 0) sections.splice(at, 0, { title, blocks });
  };
  /** Adds a section, or adds to the author's. */
  const extend = (title: string, own: RegExp, blocks: Block[], at: number): void => {
    const index = afterLast(own) - 1;
    const section = sections[index];
    if (section) sections[index] = { ...section, blocks: [...section.blocks, ...blocks] };
    else supply(title, own, blocks, at);
  };

  const options = [
    ...generated.optionBlocks(tool, root, undocumented(root.options, sections)),
    ...generated.unitBlocks(tool),
  ];
  const { before, after } = addedHelpOf(root);
  // NAME is one line, for `whatis`, but a commander program's description may have paragraphs.
  const [summary, ...more] = root.summary?.trim().split(/\n\s*\n/) ?? [];
  const description = [
    ...generated.verbatim(before),
    ...more.map(paragraph),
    ...generated.effectBlocks(root),
  ];
  supply(
    'NAME',
    NAME,
    [paragraph([tool.name, summary && oneLine(summary)].filter(Boolean).join(' - '))],
    0,
  );
  supply('SYNOPSIS', SYNOPSIS, generated.synopsisBlocks(tool), afterLast(NAME));
  extend('DESCRIPTION', /^description$/i, description, afterLast(SYNOPSIS));
  supply('ARGUMENTS', ARGUMENTS, generated.argumentBlocks(root), afterOpening());
  extend('COMMANDS', /^commands$/i, generated.commandBlocks(tool), afterOpening());
  extend('OPTIONS', OPTIONS, options, afterOpening());
  extend('RESULT', /^result$/i, generated.resultBlocks(root), afterLast(OPTIONS));
  extend('NOTES', /^notes$/i, generated.verbatim(after), beforeClosing());
  extend('ENVIRONMENT', /^environment(?: variables)?$/i, environmentBlocks(tool), beforeClosing());
  extend('FILES', /^files$/i, fileBlocks(tool), beforeClosing());
  supply('EXIT STATUS', /^exit (?:status|codes?)$/i, exitStatusBlocks(), beforeClosing());
  extend('SUPPORT', /^support$/i, tool.footer ? [paragraph(tool.footer)] : [], sections.length);
  return sections;
}
