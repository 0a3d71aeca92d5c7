// Reads POD's paragraphs into the document model. Like Perl's own formatters, it makes the best
// of mistakes: a manual with a stray `=back` is still worth showing.

import { dedent, plainText, type Block, type Span } from '../document.js';
import { checkNesting } from './nesting.js';
import { podSpans } from './pod-inline.js';

interface Item {
  readonly label: string;
  readonly body: Block[];
}

/** The document, or an `=over` that is still open. */
interface Level {
  /** What stands before its first item. */
  readonly blocks: Block[];
  readonly items: Item[];
}

const BULLET = /^(?:\*(?:\s+|$)|$)/;
const NUMBER = /^(\d+)\.?$/;

export function parsePod(text: string): Block[] {
  const document: Level = { blocks: [], items: [] };
  const open: Level[] = [];
  const add = (blocks: readonly Block[]): void => {
    const level = open.at(-1) ?? document;
    for (const block of blocks) (level.items.at(-1)?.body ?? level.blocks).push(block);
  };
  const close = (): void => {
    const level = open.pop();
    if (level) add(blocksOf(level));
  };

  for (const { command, content } of joinVerbatim(shownParagraphs(text))) {
    if (command === 'verbatim') {
      add([{ kind: 'verbatim', text: dedent(content) }]);
    } else if (command === '') {
      add(paragraphOf(podSpans(content)));
    } else if (/^head[1-6]$/.test(command)) {
      while (open.length > 0) close();
      add([{ kind: 'heading', level: Number(command.slice(-1)), spans: podSpans(content) }]);
    } else if (command === 'back') {
      close();
    } else if (command === 'over' || command === 'item') {
      if (command === 'over' || open.length === 0) open.push({ blocks: [], items: [] });
      checkNesting(open.length, '=over lists');
      if (command === 'item') open.at(-1)?.items.push({ label: content.trim(), body: [] });
    }
  }
  while (open.length > 0) close();
  return document.blocks;
}

interface Paragraph {
  /** Empty for ordinary text, and `verbatim` for text to be shown as it is. */
  readonly command: string;
  readonly content: string;
}

/** Leaves out code, and whatever `=begin` and `=for` address to a format other than text. */
function* shownParagraphs(text: string): Generator<Paragraph> {
  const regions: string[] = [];
  let firstHidden = Infinity;
  for (const source of podParagraphs(text)) {
    const [, command = '', content = source] =
      /^=([a-z][a-z\d]*)(?:\s+|$)([^]*)/.exec(source) ?? [];
    const [, target = '', data = ''] = /^(\S*)[ \t]*\n?([^]*)/.exec(content) ?? [];
    const isForText = /^:?text$/i.test(target);

    if (command === 'begin') {
      if (!isForText) firstHidden = Math.min(firstHidden, regions.length);
      regions.push(target);
    } else if (command === 'end') {
      regions.pop();
      if (regions.length <= firstHidden) firstHidden = Infinity;
    } else if (firstHidden < Infinity) {
      continue;
    } else if (command === 'for') {
      // After a colon the text is POD. Without one it is already formatted.
      if (isForText) yield { command: target.startsWith(':') ? '' : 'verbatim', content: data };
    } else {
      const isRaw = /^[ \t]/.test(source) || /^[^:]/.test(regions.at(-1) ?? '');
      yield { command: command || (isRaw ? 'verbatim' : ''), content };
    }
  }
}

/** POD runs from a command to the next `=cut`, and blank lines separate its paragraphs. */
function* podParagraphs(text: string): Generator<string> {
  let lines: string[] = [];
  let inPod = false;
  for (const line of [...text.split('\n'), '']) {
    const isCut = /^=cut\b/.test(line);
    inPod = !isCut && (inPod || /^=[a-zA-Z]/.test(line));
    if (inPod && line.trim() !== '') {
      lines.push(line);
    } else if (lines.length > 0) {
      yield lines.join('\n');
      lines = [];
    }
  }
}

/** Verbatim paragraphs in a row are one block, and keep their indentation relative to each other. */
function joinVerbatim(paragraphs: Iterable<Paragraph>): Paragraph[] {
  const joined: Paragraph[] = [];
  for (const next of paragraphs) {
    const last = joined.at(-1);
    if (last?.command !== 'verbatim' || next.command !== 'verbatim') joined.push(next);
    else joined[joined.length - 1] = { ...last, content: `${last.content}\n\n${next.content}` };
  }
  return joined;
}

function blocksOf({ blocks, items }: Level): Block[] {
  const indented: Block[] = blocks.length > 0 ? [{ kind: 'indented', blocks }] : [];
  return items.length > 0 ? [...indented, listOf(items)] : indented;
}

function listOf(items: readonly Item[]): Block {
  if (items.every(({ label }) => BULLET.test(label))) {
    const bodies = items.map(({ label, body }) => [
      ...paragraphOf(podSpans(label.replace(BULLET, ''))),
      ...body,
    ]);
    return { kind: 'list', items: bodies };
  }
  // Numbers that do not count up from 1, such as exit statuses, are terms.
  if (items.every(({ label }, index) => NUMBER.exec(label)?.[1] === String(index + 1))) {
    return { kind: 'list', start: 1, items: items.map(({ body }) => body) };
  }
  return {
    kind: 'definitions',
    items: items.map(({ label, body }) => ({ term: podSpans(label), body })),
  };
}

function paragraphOf(spans: Span[]): Block[] {
  return plainText(spans).trim() ? [{ kind: 'paragraph', spans }] : [];
}
