// The first step of an edit: gives keys their values, and adds what a file lacks.

import type { Entry, Layout, Place } from './layout.js';
import { additionsOf, blockLines, flowLines, inline, inlineEntry } from './render.js';
import type { Addition, Style } from './render.js';
import { erase, indentAt, insert, lineEnd, lineStart, type Splice } from './splices.js';
import { isMap, type Patch, type MapPatch } from './plan.js';

type File = Layout & Style;

export function put(file: File, patch: MapPatch): Splice[] {
  const { root, text, code } = file;
  if (root) return putInto(file, root, patch, true);

  const additions = additionsOf(patch);
  if (additions.length === 0) return [];
  const lines = file.isJson
    ? ['{', ...flowLines(additions, file).map((line) => file.step + line), '}']
    : blockLines(additions, file);
  const at = /^\.\.\.(?!\S)/m.exec(code)?.index ?? text.length;
  return [insert(at, `${lineStart(text, at) === at ? '' : '\n'}${lines.join('\n')}\n`)];
}

/** Item by item and key by key, so that the comments between them stay where they are. */
function putInto(file: File, place: Place, patch: MapPatch | Patch[], mayGrow: boolean): Splice[] {
  const byKey = new Map(place.entries.map((entry) => [entry.key, entry]));
  const all = Array.isArray(patch)
    ? patch.map((item): Addition => [undefined, item])
    : additionsOf(patch);
  const missing: Addition[] = [];
  const splices = all.flatMap(([key, value], index) => {
    const entry = key === undefined ? place.entries[index] : byKey.get(key);
    if (!entry) missing.push([key, value]);
    return entry ? putValue(file, entry, value, place) : [];
  });
  if (missing.length === 0) return splices;
  const added = place.isBlock
    ? addLines(file, place, missing)
    : addInFlow(file, place, missing, mayGrow);
  return [...splices, ...added];
}

function putValue(file: File, entry: Entry, patch: Patch, parent: Place): Splice[] {
  const { value } = entry;
  if (isMap(patch) && patch.keepsOthers && patch.pairs.size === 0) return [];
  const becomesBlock = parent.isBlock && additionsOf(patch).length > 0;
  const fitsMap = isMap(patch) && value.kind === 'map' && patch.pairs.size > 0;
  const fitsList = Array.isArray(patch) && value.kind === 'list' && patch.length > 0;
  if ((fitsMap && !(becomesBlock && value.entries.length === 0)) || fitsList) {
    return putInto(file, value, patch, indentAt(file.text, entry.start) !== undefined && fitsMap);
  }

  const erased = erase(file, value);
  if (becomesBlock) {
    const lines = blockLines(additionsOf(patch), file);
    const indent = columnOf(file, entry) + file.step;
    return [...erased, insert(lineEnd(file.code, entry.end), below(lines, indent))];
  }
  const written = inline(patch, file, file.text[value.start]);
  if (value.start < value.end && !value.isBlock) return [insert(value.start, written), ...erased];
  return [insert(entry.valueFrom, `${entry.lacksColon ? ':' : ''} ${written}`), ...erased];
}

function addLines(file: File, { entries, end }: Place, missing: readonly Addition[]): Splice[] {
  const indent = columnOf(file, entries[0] as Entry);
  // Indented comments below the last entry stay with it.
  const comments = new RegExp(String.raw`(?:\n {${indent.length || 1},}#[^\n]*)*`, 'y');
  comments.lastIndex = lineEnd(file.code, end);
  comments.test(file.text);
  return [insert(comments.lastIndex, below(blockLines(missing, file), indent))];
}

/** `mayGrow` lets an empty `{}` open into several lines. */
function addInFlow(file: File, place: Place, missing: Addition[], mayGrow: boolean): Splice[] {
  const { text, step } = file;
  const last = place.entries.at(-1);
  const closer = place.end - 1;
  const outer = indentAt(text, closer);
  const lines = flowLines(missing, file);

  if (outer !== undefined) {
    const indent = (last && indentAt(text, last.start)) ?? outer + step;
    const hasTrailingComma = last?.comma !== undefined;
    return [
      ...(last && !hasTrailingComma ? [insert(last.end, ',')] : []),
      insert(closer - outer.length - 1, below(lines, indent) + (hasTrailingComma ? ',' : '')),
    ];
  }
  const joined = missing.map((addition) => inlineEntry(addition, file)).join(', ');
  if (last) return [insert(last.end, `, ${joined}`)];
  if (!mayGrow) return [insert(closer, joined)];
  const indent = String(/^\s*/.exec(text.slice(lineStart(text, place.start))));
  return [insert(closer, `${below(lines, indent + step)}\n${indent}`)];
}

function columnOf({ code }: File, { start }: Entry): string {
  return ' '.repeat(start - lineStart(code, start));
}

function below(lines: readonly string[], indent: string): string {
  return lines.map((line) => `\n${indent}${line}`).join('');
}
