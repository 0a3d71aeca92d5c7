// Writes a value as YAML or JSON, so that any reader takes it for what it is.

import { unicodeEscape } from '../../../messages/wording.js';
import type { Scalar } from '../../../model/model.js';
import { isMap, type Patch } from './plan.js';

export interface Style {
  readonly isJson: boolean;
  /** One step of indentation. */
  readonly step: string;
}

/** A pair, or with no key an item. */
export type Addition = readonly [key: string | undefined, value: Patch];

const PLAIN = /^(?:[\p{L}$/_]|[.~]\/)(?:[\p{L}\p{N}$+./=@_~-]|[ :](?=[\p{L}\p{N}/]))*$/u;
/** Words that some YAML reader takes for other than text. */
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n|_[\d_.]*)$/i;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufeff\ufffe\uffff\u200b]|[^\S ]/gu;

/** A string keeps the `mark` that quoted the value before it, if it can. */
export function inline(value: Patch, style: Style, mark = ''): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, style)).join(', ')}]`;
  // Release 0.2 wrote "" for a commander program's option that had no value, and reading warns of it.
  if (value === '' && !style.isJson) return "''";
  if (!isMap(value)) return scalar(value, style.isJson ? '"' : mark);
  const pairs = additionsOf(value).map((pair) => inlineEntry(pair, style));
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

export function inlineEntry([key, value]: Addition, style: Style): string {
  return (key === undefined ? '' : `${inline(key, style)}: `) + inline(value, style);
}

export function additionsOf(patch: Patch): Addition[] {
  const pairs = isMap(patch) ? [...patch.pairs] : [];
  return pairs.filter((pair): pair is [string, Patch] => pair[1] !== undefined);
}

/** A line for each entry, and for each pair of a mapping in it. */
export function blockLines(additions: readonly Addition[], style: Style): string[] {
  return additions.flatMap(([key, value]) => {
    if (key === undefined) return `- ${inline(value, style)}`;
    const inner = blockLines(additionsOf(value), style).map((line) => style.step + line);
    return inner.length > 0
      ? [`${inline(key, style)}:`, ...inner]
      : inlineEntry([key, value], style);
  });
}

/** The same between brackets, with commas. */
export function flowLines(additions: readonly Addition[], style: Style): string[] {
  return additions.flatMap(([key, value], index) => {
    const comma = index < additions.length - 1 ? ',' : '';
    const inner = flowLines(additionsOf(value), style).map((line) => style.step + line);
    if (key === undefined || inner.length === 0) return inlineEntry([key, value], style) + comma;
    return [`${inline(key, style)}: {`, ...inner, `}${comma}`];
  });
}

function scalar(value: Scalar, mark: string): string {
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
  if (mark === "'" && value.search(UNPRINTABLE) < 0) return `'${value.replaceAll("'", "''")}'`;
  if (mark !== '"' && PLAIN.test(value) && !KEYWORD.test(value)) return value;
  // JSON's strings are YAML's too.
  return JSON.stringify(value).replace(UNPRINTABLE, unicodeEscape);
}
