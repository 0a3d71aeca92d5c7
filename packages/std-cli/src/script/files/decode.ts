// Turns a stream of bytes into text: UTF-8, or UTF-16 in either order.

import type { TextDecoder as Decoder } from 'node:util';
import { encodingByBom, encodingByLook } from './text-form.js';

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

const ENOUGH_TO_TELL = 8;

/** A BOM is dropped. Where the text is meant to have NULs, only a BOM tells that it is UTF-16. */
export async function* textOf(
  chunks: Chunks,
  hasNuls: boolean,
  onGarbled: () => void,
): AsyncGenerator<string> {
  let decode: ((chunk?: Buffer) => string) | undefined;
  let start: Buffer = Buffer.alloc(0);
  const begin = (): string => {
    const encoding = encodingByBom(start) ?? (hasNuls ? undefined : encodingByLook(start));
    if (encoding === 'UTF-32') throw new Error('it is UTF-32; convert it to UTF-8');
    decode = encoding ? wideDecoder(new TextDecoder(encoding)) : utf8Decoder(onGarbled);
    return decode(start).replace(/^\ufeff/, '');
  };
  for await (const chunk of chunks) {
    if (decode) {
      yield decode(chunk);
      continue;
    }
    // A pipe may give a byte at a time, but whoever has sent a whole record waits for an answer.
    start = Buffer.concat([start, chunk]);
    if (start.length >= ENOUGH_TO_TELL || start.includes(hasNuls ? 0 : '\n')) yield begin();
  }
  if (!decode) yield begin();
  yield decode?.() ?? '';
}

function wideDecoder(decoder: Decoder): (chunk?: Buffer) => string {
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}

/** Several times as quick as a `TextDecoder` that refuses bad bytes. */
function utf8Decoder(onGarbled: () => void): (chunk?: Buffer) => string {
  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)('utf8');
  let isGarbled = false;
  let tail = '';
  return (chunk) => {
    const text = chunk ? decoder.write(chunk) : decoder.end();
    if (!isGarbled && text.includes('\ufffd')) {
      // The file may hold U+FFFD itself, even across two chunks.
      const written = (tail + (chunk?.toString('latin1') ?? '')).split('\xef\xbf\xbd');
      isGarbled = text.split('\ufffd').length > written.length;
      if (isGarbled) onGarbled();
    }
    if (chunk) tail = (tail + chunk.subarray(-2).toString('latin1')).slice(-2);
    return text;
  };
}
