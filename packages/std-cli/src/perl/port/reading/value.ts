// What can be known of a Perl value without running anything.

import type { Group, Node } from '../syntax/tree.js';
import type { Place } from './places.js';

export type Value = Content & {
  /** The code that it came from. */
  readonly from: readonly Node[];
  /** Code that, at run time, may change it or leave it out. */
  readonly condition?: Node | undefined;
};

type Content =
  | { readonly kind: 'text'; readonly text: string }
  /** A hash holds its keys and values in turn, as the list that made it did. */
  | { readonly kind: 'array' | 'hash'; readonly items: readonly Value[] }
  | { readonly kind: 'reference'; readonly place: Place }
  | { readonly kind: 'code'; readonly body: Group | undefined; readonly name?: string }
  | { readonly kind: 'undef' | 'unknown' };

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f', e: '\x1b' };
const ESCAPE_OR_VARIABLE =
  /\\(x\{[\da-f]{1,5}\}|x[\da-f]{1,2}|[0-7]{1,3}|[^])|\$\{(\w+)\}|\$(\w+(?:::\w+)*)(?![\w[{]|->[[{])|\$[^\s|)]|@[\w{$]/gi;

export function constantText(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? value.text : undefined;
}

export function listItems(value: Value | undefined): readonly Value[] {
  return value && 'items' in value ? value.items : [];
}

/** The value that a hash has for a key. */
export function entryOf(items: readonly Value[], key: string | undefined): Value | undefined {
  const index = items.findLastIndex((item, at) => at % 2 === 0 && constantText(item) === key);
  return index < 0 || key === undefined ? undefined : items[index + 1];
}

/** A number as Perl would print it: `0644` is 420. A version such as `1.2.3` stays as it is. */
export function numberText(written: string): string {
  const number = Number(written.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
  return Number.isFinite(number) ? String(number) : written;
}

/** The text of a double-quoted string, if `scalar` knows each variable in it. */
export function interpolate(
  template: string,
  scalar: (name: string) => string | undefined,
): string | undefined {
  let isKnown = true;
  const text = template.replace(
    ESCAPE_OR_VARIABLE,
    (_, escape?: string, braced?: string, bare?: string) => {
      const name = braced ?? bare;
      const piece = escape ? unescape(escape) : name && scalar(name);
      isKnown &&= piece !== undefined;
      return piece ?? '';
    },
  );
  return isKnown ? text : undefined;
}

/** Nothing for the escapes that change case or name a character. */
function unescape(escape: string): string | undefined {
  if (/^x./.test(escape)) return String.fromCodePoint(parseInt(escape.replace(/[x{}]/g, ''), 16));
  if (/^[0-7]/.test(escape)) return String.fromCodePoint(parseInt(escape, 8));
  return /^[abcluELNQU]$/.test(escape) ? undefined : (ESCAPES[escape] ?? escape);
}
