// Finds where each key, value, comma and comment stands in a file. JSON is laid out as the YAML
// that it is once its comments are blanked.

import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import type { FileText } from '../../files/read.js';
import { scanYaml, type Scan } from '../yaml-events.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A value, without its anchor and tag. */
export interface Place extends Span {
  readonly kind: 'scalar' | 'list' | 'map';
  readonly isBlock?: boolean;
  readonly entries: readonly Entry[];
}

/** A pair or an item, from its key or its dash. */
export interface Entry extends Span {
  /** None for an item, and for `<<`. */
  readonly key: string | undefined;
  readonly value: Place;
  /** Just past the colon or the dash, and the value's anchor and tag. */
  readonly valueFrom: number;
  readonly lacksColon: boolean;
  readonly comma: number | undefined;
}

export interface Layout {
  readonly text: string;
  /** The text with its comments blanked. */
  readonly code: string;
  readonly root: Place | undefined;
}

const JSON_STRING_OR_COMMENT = /"[^"\\]*(?:\\[^][^"\\]*)*"|\/\/[^\n]*|\/\*[^]*?\*\//g;

export function layoutOf({ name, exact: text }: FileText, isJson: boolean): Layout {
  const bare = isJson
    ? text.replace(JSON_STRING_OR_COMMENT, (found) => (found[0] === '"' ? found : blanked(found)))
    : text;
  // JSON may be indented in ways that YAML forbids.
  const scan = scanYaml({ name, exact: isJson ? bare.replace(/[\s\x85\u200b]/g, ' ') : text });
  const code = isJson ? bare : withoutComments(scan);
  return { text, code, root: placesOf(scan.events, code, text).find(({ kind }) => kind === 'map') };
}

function blanked(comment: string): string {
  return comment.replace(/[^\n]/g, ' ');
}

function withoutComments({ events, text }: Scan): string {
  const gap = (from: number, to?: number): string =>
    text.slice(from, to).replace(/(?<!\S)#[^\n]*/g, blanked);
  let [code, done] = ['', 0];
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) continue;
    code += gap(done, event.valueStart) + text.slice(event.valueStart, event.valueEnd);
    done = event.valueEnd;
  }
  return code + gap(done);
}

/** The events give the offsets of scalars. The marks between them are found by stepping along. */
function placesOf(events: readonly Event[], code: string, text: string): Place[] {
  let [next, at] = [0, 0];
  const ahead = (): number => {
    const space = /[\s\x85\u200b]*/y;
    space.lastIndex = at;
    return at + String(space.exec(code)).length;
  };
  const take = (mark: string): number | undefined =>
    code[ahead()] === mark ? (at = ahead() + 1) - 1 : undefined;
  const passProperties = (): number => {
    const event = events[next];
    if (event && 'tagEnd' in event) at = Math.max(at, event.anchorEnd, event.tagEnd);
    return at;
  };

  const scalar = ({ valueStart, valueEnd, style, chomping }: ScalarEvent): Span => {
    if (valueStart < 0) return { start: at, end: at };
    if (style === SCALAR_STYLE.PLAIN) return { start: valueStart, end: valueEnd };
    if (/["']/.test(code.charAt(ahead()))) return { start: valueStart - 1, end: valueEnd + 1 };
    const whole = code.slice(ahead(), valueEnd);
    const own = chomping === CHOMPING_MODE.KEEP ? whole.replace(/\n$/, '') : whole.trimEnd();
    return { start: ahead(), end: ahead() + own.length };
  };

  const entry = (kind: Place['kind'], isBlock: boolean, hasCommas: boolean): Entry => {
    const start = ahead();
    const event = kind === 'map' ? events[next] : undefined;
    if (event) place();
    else if (isBlock) take('-');
    const lacksColon = event !== undefined && take(':') === undefined;
    const valueFrom = passProperties();
    const value = place();
    const key = event?.type === EVENT_ID.SCALAR ? keyOf(event, text) : undefined;
    const comma = hasCommas ? take(',') : undefined;
    return { start, end: value.end, key, value, valueFrom, lacksColon, comma };
  };

  const place = (): Place => {
    passProperties();
    const event = events[next++];
    if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
      const kind = event.type === EVENT_ID.MAPPING ? 'map' : 'list';
      const isBlock = event.style === COLLECTION_STYLE.BLOCK;
      const start = (at = event.start);
      // The pair in `[a: b]` is a mapping with no braces.
      const isBracketed = !isBlock && take(kind === 'map' ? '{' : '[') !== undefined;
      const entries: Entry[] = [];
      while (events[next]?.type !== EVENT_ID.POP) entries.push(entry(kind, isBlock, isBracketed));
      next++;
      if (isBracketed) take(kind === 'map' ? '}' : ']');
      return { kind, start, end: at, isBlock, entries };
    }
    let span = { start: at, end: at };
    if (event?.type === EVENT_ID.SCALAR) span = scalar(event);
    if (event?.type === EVENT_ID.ALIAS) {
      span = { start: event.anchorStart - 1, end: event.anchorEnd };
    }
    at = span.end;
    return { kind: 'scalar', ...span, entries: [] };
  };

  const documents: Place[] = [];
  while (next < events.length) {
    const { type } = events[next] as Event;
    if (type === EVENT_ID.DOCUMENT || type === EVENT_ID.POP) next++;
    else documents.push(place());
  }
  return documents;
}

function keyOf(event: ScalarEvent, text: string): string | undefined {
  const key = getScalarValue(text, event);
  return key === '<<' && event.style === SCALAR_STYLE.PLAIN ? undefined : key;
}
