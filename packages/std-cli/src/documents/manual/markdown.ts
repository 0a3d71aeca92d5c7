// Turns marked's tokens into the document model.

import { Lexer, type MarkedToken, type Token, type Tokens, type TokensList } from 'marked';
import { UsageError } from '../../messages/errors.js';
import { plainText, type Block, type Span, type Style } from '../document.js';
import { alignColumns } from '../render/columns.js';
import { characterOf } from './entities.js';
import { checkNesting } from './nesting.js';

const SPARE_CALLS = 10_000;

export function parseMarkdown(text: string): Block[] {
  return blocksOf(new BoundedLexer(text).lex(text));
}

/** marked calls these two methods again for whatever a quotation, a list item or a style holds. */
class BoundedLexer extends Lexer {
  #depth = 0;
  /** Lines that leave a quotation one level at a time double marked's work with each level. */
  #callsLeft: number;

  constructor(text: string) {
    super();
    this.#callsLeft = SPARE_CALLS + text.length;
  }

  override blockTokens(source: string, tokens?: Token[], isClipped?: boolean): TokensList {
    if (this.#callsLeft-- === 0) {
      throw new UsageError(
        'quotations are nested too deeply to read; end each with a line that has only the outer > marks',
      );
    }
    return this.#nested('quotations or lists', () =>
      super.blockTokens(source, tokens, isClipped),
    ) as TokensList;
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.#nested('styles or links', () => super.inlineTokens(source, tokens));
  }

  #nested(what: string, lex: () => Token[]): Token[] {
    checkNesting(this.#depth++, what);
    const tokens = lex();
    this.#depth--;
    return tokens;
  }
}

function blocksOf(tokens: readonly Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block | Block[] => {
    switch (token.type) {
      case 'heading':
        return { kind: 'heading', level: token.depth, spans: spansOf(token.tokens) };
      case 'paragraph':
      case 'text':
        return { kind: 'paragraph', spans: spansOf(token.tokens ?? [token]) };
      case 'code':
        return { kind: 'verbatim', text: token.text };
      case 'blockquote':
        return { kind: 'indented', blocks: blocksOf(token.tokens) };
      case 'list':
        return {
          kind: 'list',
          start: token.ordered ? Number(token.start) : undefined,
          items: token.items.map((item) => blocksOf(item.tokens)),
        };
      case 'table':
        return tableOf(token);
      case 'html':
        return isComment(token) ? [] : { kind: 'paragraph', spans: spansOf([token]) };
      default:
        return [];
    }
  });
}

function spansOf(tokens: readonly Token[], style: Style = {}): Span[] {
  return (tokens as MarkedToken[]).flatMap((token): Span | Span[] => {
    switch (token.type) {
      case 'strong':
        return spansOf(token.tokens, { ...style, bold: true });
      case 'em':
        return spansOf(token.tokens, { ...style, italic: true });
      case 'link':
      case 'image':
        return spansOf(
          token.tokens,
          token.href.startsWith('#') ? style : { ...style, href: token.href },
        );
      case 'codespan':
        return { ...style, code: true, text: token.text };
      case 'escape':
        return { ...style, text: token.text };
      case 'br':
        return { text: '\n' };
      default:
        // In a manual, <file> is a placeholder and ~/a ~/b are paths: HTML and strikes stay as typed.
        return isComment(token)
          ? []
          : { ...style, text: decodeEntities(token.raw.replace(/[ \t]*\n\s*/g, ' ')) };
    }
  });
}

function isComment({ type, raw }: Token): boolean {
  return type === 'html' && /^<!--[^]*-->$/.test(raw.trim());
}

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(x?[\da-f]+)|([a-z]\w*));/gi,
    (whole, code?: string, name?: string) => characterOf(name ?? `0${code}`) ?? whole,
  );
}

/** Two columns are terms and their meanings, which can wrap. More are lined up as they are. */
function tableOf({ header, rows }: Tokens.Table): Block {
  const cells = [header, ...rows].map((row, index) =>
    row.map((cell) => spansOf(cell.tokens, { bold: index === 0 })),
  );
  if (header.length === 2) {
    const items = cells.map(([term = [], spans = []]) => ({
      term,
      body: [{ kind: 'paragraph', spans } as const],
    }));
    return {
      kind: 'definitions',
      items: items.filter(({ term }, index) => index > 0 || term.length > 0),
    };
  }
  const texts = cells.map((row) => row.map(plainText));
  return { kind: 'verbatim', text: alignColumns(texts).join('\n') };
}
