// Renders a document as a man page. Whatever the text holds, it stays text.

import type { Tool } from '../../model/model.js';
import { oneLine, plainText, withAddresses, withoutControls } from '../document.js';
import type { Block, Section, Span } from '../document.js';

/** mandoc's linter wants source lines of at most 80 bytes. */
const SOURCE_WIDTH = 76;

const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '\xa0': '\\~',
};

export function roffPage(tool: Tool, sections: readonly Section[], date: Date): string {
  const source = [tool.name, tool.version()].filter(Boolean).join(' ');
  const lines = [
    `.TH ${argument(tool.name.toUpperCase())} 1 ${date.toISOString().slice(0, 10)} ${argument(source)}`,
    // Hyphenating or stretching the name of an option would change it.
    '.nh',
    '.ad l',
    ...sections.flatMap(roffSection),
  ];
  // A heading and a list item each start a paragraph already, and a second start is a warning.
  const isIdle = (line: string, index: number): boolean =>
    line === '.PP' && /^\.(?:S[HS] |RS|PP)/.test(lines[index - 1] ?? '');
  return `${lines.filter((line, index) => !isIdle(line, index)).join('\n')}\n`;
}

export function roffSection({ title, blocks }: Section): string[] {
  return [`.SH ${argument(title.toUpperCase())}`, ...roffBlocks(blocks)];
}

function roffBlocks(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block): string[] => {
    switch (block.kind) {
      case 'heading':
        return [`.SS ${argument(plainText(block.spans))}`];
      case 'paragraph':
        return unlessEmpty(['.PP'], filled(block.spans));
      case 'verbatim': {
        const lines = withoutControls(block.text)
          .split('\n')
          .map((line) => guard(escape(line.trimEnd())));
        return unlessEmpty(['.PP', '.RS 4', '.nf'], block.text ? lines : [], ['.fi', '.RE']);
      }
      case 'indented':
        return unlessEmpty(['.RS 4'], roffBlocks(block.blocks), ['.RE']);
      case 'definitions':
        return block.items.flatMap(({ term, body }) => ['.TP', tag(term), ...itemBody(body)]);
      case 'list':
        return block.items.flatMap((item, index) => {
          const mark = block.start === undefined ? '\\(bu 2' : `${block.start + index}. 4`;
          return [`.IP ${mark}`, ...itemBody(item)];
        });
    }
  });
}

function unlessEmpty(before: string[], lines: string[], after: string[] = []): string[] {
  return lines.length > 0 ? [...before, ...lines, ...after] : [];
}

/** The first paragraph hangs on the item's mark, and the rest is set in to match. */
function itemBody(blocks: readonly Block[]): string[] {
  const [first] = blocks;
  const opening = first?.kind === 'paragraph' ? filled(first.spans) : [];
  const others = blocks.slice(first?.kind === 'paragraph' ? 1 : 0);
  const lines = roffBlocks(others);
  // A .PP straight after .RS is dropped as idle, and the gap has to stay.
  if (lines[0] === '.PP') lines[0] = '.sp';
  return [...opening, ...unlessEmpty(['.RS'], lines, ['.RE'])];
}

/** The tag of `.TP` is one line of input, so a long one continues with a backslash. */
function tag(spans: readonly Span[]): string {
  return sourceLines(inline(spans).replaceAll('\n', ' ')).join(' \\\n') || '\\&';
}

function filled(spans: readonly Span[]): string[] {
  const lines = inline(spans)
    .split('\n')
    .map(sourceLines)
    .filter((line) => line.length > 0);
  return lines.flatMap((line, index) => (index > 0 ? ['.br', ...line] : line));
}

function sourceLines(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < SOURCE_WIDTH) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else lines.push(guard(word));
  }
  return lines;
}

function inline(spans: readonly Span[]): string {
  const parts = withAddresses(spans).map(({ text, bold, italic, code }) => {
    const font = bold || code ? (italic ? '\\f(BI' : '\\fB') : italic ? '\\fI' : '';
    const escaped = escape(withoutControls(text));
    return font && text.trim() ? `${font}${escaped}\\fR` : escaped;
  });
  return parts.join('');
}

function argument(text: string): string {
  return `"${escape(oneLine(text)) || '\\&'}"`;
}

function escape(text: string): string {
  return text.replace(/[-\\"'`^~]|[^\n -~]/gu, (character) => {
    const code = (character.toWellFormed().codePointAt(0) ?? 0).toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\[u${code.padStart(4, '0')}]`;
  });
}

/** A line that starts with a dot would be a request. */
function guard(line: string): string {
  return line.startsWith('.') ? `\\&${line}` : line;
}
