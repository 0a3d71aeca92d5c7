// Renders a document as text for a terminal or a pipe, laid out like a man page.

import { withoutControls, type Block, type Display, type Section, type Span } from '../document.js';
import { indent, wrap } from './wrap.js';

const STEP = 4;

export function textPage(sections: readonly Section[], display: Display): string {
  const parts = sections.map(({ title, blocks }) => {
    const heading = wrap([{ text: title.toUpperCase(), bold: true }], display);
    return `${heading}\n${textBlocks(blocks, STEP, display)}`.trimEnd();
  });
  return `${parts.join('\n\n')}\n`;
}

export function textBlocks(blocks: readonly Block[], margin: number, display: Display): string {
  const parts = blocks.map((block, index) => {
    const gap = index === 0 ? '' : blocks[index - 1]?.kind === 'heading' ? '\n' : '\n\n';
    // Verbatim text is set in only to stand out from the prose above it.
    return gap + textBlock(block, margin, block.kind === 'verbatim' && index > 0, display);
  });
  return parts.join('');
}

function textBlock(block: Block, margin: number, setIn: boolean, display: Display): string {
  const text = (spans: readonly Span[], at = margin): string =>
    indent(wrap(spans, display, at), at);
  switch (block.kind) {
    case 'heading':
      return text(
        block.spans.map((span) => ({ ...span, bold: true })),
        block.level > 2 ? margin : Math.max(margin - 2, 2),
      );
    case 'paragraph':
      return text(block.spans);
    case 'verbatim':
      return indent(withoutControls(block.text), margin + (setIn ? STEP : 0));
    case 'indented':
      return textBlocks(block.blocks, margin + STEP, display);
    case 'definitions':
      return block.items
        .map(
          ({ term, body }) =>
            `${text(term)}\n${textBlocks(body, margin + STEP, display)}${body.length > 0 ? '\n\n' : ''}`,
        )
        .join('')
        .trimEnd();
    case 'list': {
      const items = block.items.map((item, index) => {
        const mark =
          ' '.repeat(margin) + (block.start === undefined ? '*' : `${block.start + index}.`);
        const body = textBlocks(item, mark.length + 1, display);
        return body.startsWith(' '.repeat(mark.length + 1))
          ? mark + body.slice(mark.length)
          : `${mark}\n${body}`.trimEnd();
      });
      return items.join(block.items.some((item) => item.length > 1) ? '\n\n' : '\n');
    }
  }
}
