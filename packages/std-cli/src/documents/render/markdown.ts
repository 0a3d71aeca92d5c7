// Renders a document as a Markdown page. Whatever the text holds, it stays text.

import {
  indent,
  oneLine,
  plainText,
  withoutControls,
  type Block,
  type Section,
  type Span,
} from '../document.js';
import { escape } from './markdown-text.js';

export function markdownPage(title: string, sections: readonly Section[]): string {
  const parts = sections.flatMap((section) => [
    `## ${escape(oneLine(section.title))}`,
    markdownBlocks(section.blocks),
  ]);
  return `${[`# ${escape(oneLine(title))}`, ...parts].filter(Boolean).join('\n\n')}\n`;
}

export function markdownBlocks(blocks: readonly Block[]): string {
  return blocks.map(markdownBlock).filter(Boolean).join('\n\n');
}

function markdownBlock(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(Math.min(block.level + 1, 6))} ${inline(block.spans).replaceAll('\n', ' ')}`;
    case 'paragraph': {
      const lines = inline(block.spans)
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
      // At the start of a line, these would begin a list or underline a heading.
      return lines.map((line) => line.replace(/^(\d*)([-+=.)])/, guardLineStart)).join('\\\n');
    }
    case 'verbatim': {
      const fence = fenceFor(block.text, 3);
      return `${fence}\n${withoutControls(block.text)}\n${fence}`;
    }
    case 'indented':
      return markdownBlocks(block.blocks).replace(/^/gm, '> ').replace(/ +$/gm, '');
    case 'definitions':
      return block.items
        .map(({ term, body }) =>
          item(
            '-',
            [code(oneLine(plainText(term))), markdownBlocks(body)].filter(Boolean).join('\n\n'),
          ),
        )
        .join('\n\n');
    case 'list':
      return block.items
        .map((blocks, index) =>
          item(block.start === undefined ? '-' : `${block.start + index}.`, markdownBlocks(blocks)),
        )
        .join('\n');
  }
}

function guardLineStart(whole: string, digits: string, mark: string): string {
  return Boolean(digits) === '.)'.includes(mark) ? `${digits}\\${mark}` : whole;
}

function item(mark: string, body: string): string {
  return mark + indent(body, mark.length + 1).slice(mark.length);
}

function inline(spans: readonly Span[]): string {
  const parts = spans.map((span) => {
    const text = withoutControls(span.text).replaceAll('\xa0', ' ');
    const core = text.trim();
    if (!core) return text;
    // Emphasis ends at a space, so the spaces at either end stay outside it.
    const marks = (span.bold ? '**' : '') + (span.italic ? '*' : '');
    const styled = marks + (span.code ? code(core) : escape(core)) + marks;
    const address = span.href?.replace(
      /[\s<>()\\]/g,
      (odd) => `%${odd.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
    return text.replace(core, () => (address ? `[${styled}](${address})` : styled));
  });
  return parts.join('');
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return text && fence + padding + text + padding + fence;
}

function fenceFor(text: string, shortest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), shortest));
}
