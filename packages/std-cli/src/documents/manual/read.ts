// Parses a manual, in POD or Markdown, into sections. Loaded on demand, since marked is slow to start.

import { UsageError } from '../../messages/errors.js';
import { plainText, type Block, type Section } from '../document.js';
import { parseMarkdown } from './markdown.js';
import { parsePod } from './pod.js';

/** POD may follow code, as in a Perl script. In a fenced block it is only an example. */
export function readManual(text: string, toolName: string): Section[] {
  const podAt = text.search(/^=(?:pod|head\d|encoding|over|begin|for)\b/m);
  const isPod = podAt >= 0 && !/^(?:```|~~~)/m.test(text.slice(0, podAt));
  try {
    return sectionsOf(isPod ? parsePod(text) : withoutTitle(parseMarkdown(text), toolName));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`cannot read the manual of ${toolName}: ${error.message}`);
  }
}

/** A Markdown page often opens with the tool's name, which is not a section. */
function withoutTitle(blocks: Block[], toolName: string): Block[] {
  const [first] = blocks;
  const title = first?.kind === 'heading' ? plainText(first.spans).replace(/\(\d\)$/, '') : '';
  return title === toolName ? blocks.slice(1) : blocks;
}

/** The highest headings in use start the sections. What comes before them is the description. */
function sectionsOf(blocks: readonly Block[]): Section[] {
  const top = blocks.reduce(
    (least, block) => (block.kind === 'heading' ? Math.min(least, block.level) : least),
    Infinity,
  );
  const sections: { title: string; blocks: Block[] }[] = [{ title: 'DESCRIPTION', blocks: [] }];
  for (const block of blocks) {
    if (block.kind !== 'heading') sections.at(-1)?.blocks.push(block);
    else if (block.level === top) {
      sections.push({ title: plainText(block.spans).trim(), blocks: [] });
    } else sections.at(-1)?.blocks.push({ ...block, level: block.level - top + 1 });
  }
  return sections.filter((section, index) => index > 0 || section.blocks.length > 0);
}
