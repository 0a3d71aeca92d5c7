// commander's `Help`, with our colours and with what wide characters and narrow terminals need.

import { stripVTControlCharacters } from 'node:util';
import { Help } from 'commander';
import { palette } from '../../messages/palette.js';
import type { HelpStyles } from '../../model/declaration.js';
import { indent, type Display } from '../document.js';
import { widthOf } from '../render/width.js';

/** Longer lines are hard to read, however wide the terminal is. */
const WIDEST = 120;
const NARROWEST = 10;
/** Below this, a description stands under its term and not beside it. */
const NARROWEST_TABLE = 60;
const STACKED_TERM_WIDTH = 4;
/** What commander puts before a term and between the columns. */
const TERM_PADDING = 4;
/** A term that needs more of the line than this gets one to itself, and does not squeeze the rest. */
const LARGEST_SHARE = 0.4;

// commander breaks lines at all that JavaScript calls white space, and nowhere else. While it wraps,
// a no-break space is a character that is not white space, and Chinese and Japanese, which have no
// spaces, get one that has no width.
const NO_BREAK = '\0';
const MAY_BREAK = '\ufeff';
const BETWEEN_IDEOGRAPHS =
  /(?<=[\u3001-\u9fff\uff01-\uff60])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/g;

export class Formatter extends Help {
  override helpWidth: number;
  override minWidthToWrap = -Infinity;
  readonly color: boolean;

  constructor({ columns, color }: Display, styles: HelpStyles = {}) {
    super();
    this.helpWidth = Math.min(columns, WIDEST);
    this.color = color;
    for (const [name, style] of Object.entries(styles)) {
      if (name.startsWith('style') && style) Object.assign(this, { [name]: style });
    }
  }

  /** Joins paragraphs into a screen. As in commander, an author's styles are taken out afterwards. */
  formatScreen(paragraphs: readonly (string | undefined)[]): string {
    const text = paragraphs.filter(Boolean).join('\n\n');
    const shown = this.color || !text.includes('\x1b') ? text : stripVTControlCharacters(text);
    const lines = shown.split('\n').map((line) => line.trimEnd());
    return `${lines.join('\n').replaceAll('\xa0', ' ')}\n`;
  }

  /** The width of the first column, which all the lists of a screen share. */
  termWidth(terms: readonly string[]): number {
    if (this.helpWidth < NARROWEST_TABLE) return STACKED_TERM_WIDTH;
    const widest = this.helpWidth * LARGEST_SHARE - TERM_PADDING;
    const widths = terms.map((term) => this.displayWidth(term)).filter((width) => width <= widest);
    return Math.max(STACKED_TERM_WIDTH, ...widths);
  }

  override formatItem(term: string, termWidth: number, description: string): string {
    const sharesLine = this.helpWidth >= NARROWEST_TABLE && this.displayWidth(term) <= termWidth;
    if (sharesLine) return super.formatItem(term, termWidth, description, this);
    const below = description && `\n${super.formatItem('', termWidth, description, this)}`;
    return this.wrap(term, 2) + below;
  }

  /** Text that fits the display, with each line indented by `margin`. */
  wrap(text: string, margin = 0): string {
    return indent(this.boxWrap(text, this.helpWidth - margin), margin);
  }

  override boxWrap(text: string, width: number): string {
    const marked = text.replaceAll('\xa0', NO_BREAK).replace(BETWEEN_IDEOGRAPHS, MAY_BREAK);
    return unmarked(super.boxWrap(marked, Math.max(width, NARROWEST)));
  }

  override displayWidth(text: string): number {
    return widthOf(unmarked(text));
  }

  /** Text that has line breaks of its own keeps them, and is still made to fit. */
  override preformatted(): boolean {
    return false;
  }

  override styleTitle(text: string): string {
    return this.#paint('heading', text);
  }

  override styleCommandText(text: string): string {
    return this.#paint('literal', text);
  }

  override styleSubcommandText(text: string): string {
    return this.#paint('literal', text);
  }

  override styleOptionText(text: string): string {
    return this.#paint('literal', text);
  }

  override styleArgumentText(text: string): string {
    return this.#paint('placeholder', text);
  }

  /** `-o, --out FILE`: the flags, and then the placeholder. */
  override styleOptionTerm(term: string): string {
    return term.replace(/(-[^\s,]*)|[^\s,].*/g, (part, flag) =>
      flag ? this.styleOptionText(part) : this.styleArgumentText(part),
    );
  }

  /** `status, st`: the name and its aliases. */
  override styleSubcommandTerm(term: string): string {
    return term.replace(/[^\s,]+/g, (name) => this.styleSubcommandText(name));
  }

  /** Ours also has flags and their placeholders: `deploy [options] (--tag TEXT | --sha TEXT)`. */
  override styleUsage(usage: string): string {
    return usage.replace(/[^\s(|)]+/g, (word) => {
      if (word.startsWith('-')) return this.styleOptionText(word);
      if (word === '<command>') return this.styleSubcommandText(word);
      return /^[A-Z][^a-z]*$/.test(word) ? this.styleArgumentText(word) : super.styleUsage(word);
    });
  }

  #paint(role: keyof typeof palette, text: string): string {
    return this.color ? palette[role](text) : text;
  }
}

function unmarked(text: string): string {
  return text.replaceAll(NO_BREAK, '\xa0').replaceAll(MAY_BREAK, '');
}
