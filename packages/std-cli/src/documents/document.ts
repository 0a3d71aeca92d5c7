// The one document model. Markdown, POD and the tool's options all become this, and every output is made from it.

import { STYLE } from '../messages/palette.js';

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly code?: boolean;
  readonly href?: string;
}

/** Spaces in `text` may break, a no-break space may not, and `\n` must. */
export interface Span extends Style {
  readonly text: string;
}

export interface Definition {
  readonly term: readonly Span[];
  readonly body: readonly Block[];
}

export type Block =
  | { readonly kind: 'heading'; readonly level: number; readonly spans: readonly Span[] }
  | { readonly kind: 'paragraph'; readonly spans: readonly Span[] }
  | { readonly kind: 'verbatim'; readonly text: string }
  | { readonly kind: 'indented'; readonly blocks: readonly Block[] }
  /** Numbered from `start`, or else with bullets. */
  | {
      readonly kind: 'list';
      readonly start?: number | undefined;
      readonly items: readonly (readonly Block[])[];
    }
  | { readonly kind: 'definitions'; readonly items: readonly Definition[] };

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** Where text is shown: how wide it may be, and whether it may have styles. */
export interface Display {
  readonly columns: number;
  readonly color: boolean;
}

export function paragraph(text: string): Block {
  return { kind: 'paragraph', spans: [{ text }] };
}

export function plainText(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join('');
}

/** For outputs that have no links: the address follows the link's text, unless it is that text. */
export function withAddresses(spans: readonly Span[]): Span[] {
  let label = '';
  return spans.flatMap((span, index) => {
    if (!span.href) return span;
    label += span.text;
    if (spans[index + 1]?.href === span.href) return span;
    const isBare = span.href === label || span.href === `mailto:${label}`;
    label = '';
    return isBare ? span : [span, { text: ` <${span.href}>` }];
  });
}

/** Tabs become spaces, and colours and control characters, which could drive a terminal, are dropped. */
export function withoutControls(text: string): string {
  return text
    .replace(STYLE, '')
    .replaceAll('\t', ' ')
    .replace(/[^\n -~\xa0-\uffff]/g, '');
}

export function oneLine(text: string): string {
  return withoutControls(text).replace(/\s+/g, ' ').trim();
}

export function indent(text: string, margin: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(margin));
}

/** Expands tabs, and takes away blank lines at both ends and the indentation that all lines share. */
export function dedent(text: string): string {
  const lines = text.split('\n').map((line) => expandTabs(line).trimEnd());
  const filled = lines.filter(Boolean);
  const shared = filled.reduce((least, line) => Math.min(least, line.search(/[^ ]/)), Infinity);
  const first = lines.findIndex(Boolean);
  const kept = lines.slice(Math.max(first, 0), lines.findLastIndex(Boolean) + 1);
  return kept.map((line) => line.slice(shared)).join('\n');
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(8 - (done.length % 8)) + next);
}
