// Renders a manual's blocks as text for a terminal or a pipe, laid out like a man page.

import { indent, withAddresses, withoutControls } from '../document.js';
import type { Block, Section, Span } from '../document.js';
import type { Formatter } from './formatter.js';

const STEP = 4;

export function formatManual(sections: readonly Section[], formatter: Formatter): string {
  return formatter.formatScreen(
    sections.map(({ title, blocks }) => {
      const heading = formatter.wrap(formatter.styleTitle(withoutControls(title).toUpperCase()));
      return `${heading}\n${formatBlocks(blocks, STEP, formatter)}`.trimEnd();
    }),
  );
}

export function formatBlocks(
  blocks: readonly Block[],
  margin: number,
  formatter: Formatter,
): string {
  const parts = blocks.map((block, index) => {
    const gap = index === 0 ? '' : blocks[index - 1]?.kind === 'heading' ? '\n' : '\n\n';
    // Verbatim text is indented only to stand out from the prose above it.
    const inset = block.kind === 'verbatim' && index > 0 ? STEP : 0;
    return gap + formatBlock(block, margin + inset, formatter);
  });
  return parts.join('');
}

function formatBlock(block: Block, margin: number, formatter: Formatter): string {
  const text = (spans: readonly Span[], at = margin): string => {
    const parts = withAddresses(spans).map((span) => styled(span, formatter.color));
    return formatter.wrap(parts.join(''), at);
  };
  switch (block.kind) {
    case 'heading':
      return text(
        block.spans.map((span) => ({ ...span, bold: true })),
        block.level > 2 ? margin : Math.max(margin - 2, 2),
      );
    case 'paragraph':
      return text(block.spans);
    case 'verbatim':
      return indent(withoutControls(block.text), margin);
    case 'indented':
      return formatBlocks(block.blocks, margin + STEP, formatter);
    case 'definitions':
      return block.items
        .map(({ term, body }) => {
          const meaning =
            body.length > 0 ? `${formatBlocks(body, margin + STEP, formatter)}\n\n` : '';
          return `${text(term)}\n${meaning}`;
        })
        .join('')
        .trimEnd();
    case 'list': {
      const items = block.items.map((item, index) => {
        const mark =
          ' '.repeat(margin) + (block.start === undefined ? '*' : `${block.start + index}.`);
        const body = formatBlocks(item, mark.length + 1, formatter);
        return body.startsWith(' '.repeat(mark.length + 1))
          ? mark + body.slice(mark.length)
          : `${mark}\n${body}`.trimEnd();
      });
      return items.join(block.items.some((item) => item.length > 1) ? '\n\n' : '\n');
    }
  }
}

/** Each word is styled by itself, so that no underline runs on into the next line's indentation. */
function styled({ text, bold, italic, code }: Span, color: boolean): string {
  const safe = withoutControls(text);
  const start = (bold || code ? '\x1b[1m' : '') + (italic ? '\x1b[4m' : '');
  return color && start ? safe.replace(/[^ \n]+/g, (word) => `${start}${word}\x1b[0m`) : safe;
}
