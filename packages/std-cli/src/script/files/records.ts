// Cuts a stream of text into records, a batch for each chunk.

import { checkLength } from './text-form.js';

/** How much text with no \n shows that the lines end in \r. */
const PROOF = 2 ** 20;

/** With no separator, records are lines, which end in \n or \r\n, or in \r where the text has no \n. */
export async function* recordsOf(
  texts: AsyncIterable<string>,
  separator: string | undefined,
): AsyncGenerator<string[]> {
  const mark = separator ?? '\n';
  // The unfinished record is kept in two parts, so that a very long one is not searched again and again.
  let head = '';
  let edge = '';
  let count = 0;
  for await (const text of separator === undefined ? withNewlines(texts) : texts) {
    const records = (edge + text).split(mark);
    checkLength(head.length + (records[0]?.length ?? 0), count + 1);
    const unfinished = records.pop() ?? '';
    if (records.length > 0) {
      records[0] = head + records[0];
      head = '';
      count += records.length;
      const hasReturns =
        separator === undefined && (text.includes('\r') || records[0].endsWith('\r'));
      yield hasReturns ? records.map(withoutReturn) : records;
    }
    const cut = Math.max(unfinished.length - (mark.length - 1), 0);
    head += unfinished.slice(0, cut);
    edge = unfinished.slice(cut);
  }
  if (head || edge) yield [head + edge];
}

function withoutReturn(line: string): string {
  return line.endsWith('\r') ? line.slice(0, -1) : line;
}

/** Passes on a text that has \n, and turns the line ends of one that has only \r into it. */
async function* withNewlines(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let ending: '\n' | '\r' | undefined;
  let held = '';
  for await (const text of texts) {
    if (!ending && text.includes('\n')) ending = '\n';
    if (!ending && held.length > PROOF) ending = '\r';
    const all = held + text;
    if (ending === '\r') {
      // A last \r may be the first half of \r\n.
      held = all.endsWith('\r') ? '\r' : '';
      yield all.slice(0, all.length - held.length).replace(/\r\n?/g, '\n');
    } else {
      held = !ending && (held || text.includes('\r')) ? all : '';
      if (!held) yield all;
    }
  }
  yield held.replaceAll('\r', '\n');
}
