// Cuts a stream of bytes into records, a batch for each chunk.

import type { TextDecoder as Decoder } from 'node:util';

/** With no separator, records are lines, which end in \n or \r\n. */
export async function* recordsOf(
  texts: AsyncIterable<string>,
  separator: string | undefined,
): AsyncGenerator<string[]> {
  const mark = separator ?? '\n';
  // The unfinished record is kept in two parts, so that a very long one is not searched again and again.
  let head = '';
  let edge = '';
  for await (const text of texts) {
    const records = (edge + text).split(mark);
    const unfinished = records.pop() ?? '';
    if (records.length > 0) {
      records[0] = head + records[0];
      head = '';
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

/** UTF-8, or UTF-16 if a BOM says so. The BOM itself is dropped. */
export async function* textOf(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  onGarbled: () => void,
): AsyncGenerator<string> {
  const { StringDecoder } = process.getBuiltinModule('node:string_decoder');
  const utf8 = new StringDecoder('utf8');
  let utf16: Decoder | undefined;
  let isFirst = true;
  let mayHaveBom = true;
  let isGarbled = false;
  for await (const chunk of chunks) {
    if (isFirst) utf16 = utf16DecoderFor(chunk);
    isFirst = false;
    const text = utf16 ? utf16.decode(chunk, { stream: true }) : utf8.write(chunk);
    if (!isGarbled && !utf16 && text.includes('\ufffd') && !chunk.includes('\ufffd')) {
      isGarbled = true;
      onGarbled();
    }
    yield mayHaveBom && text.startsWith('\ufeff') ? text.slice(1) : text;
    mayHaveBom &&= text === '';
  }
  yield utf16 ? utf16.decode() : utf8.end();
}

function utf16DecoderFor([first, second]: Buffer): Decoder | undefined {
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le');
  return first === 0xfe && second === 0xff ? new TextDecoder('utf-16be') : undefined;
}
