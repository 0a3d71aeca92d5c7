// Turns text back into bytes, in the encoding that its file had.

import { decodeAny, decodeAs, type Encoding } from './decode.js';

/** Nothing, if those bytes would be read as other text. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  let bytes: Buffer;
  if (encoding === 'Windows-1252') {
    const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const alphabet = decodeAs('windows-1252', everyByte);
    bytes = Buffer.from([...text].map((letter) => alphabet.indexOf(letter)));
  } else {
    bytes = Buffer.from(text, encoding === 'UTF-8' ? 'utf8' : 'utf16le');
    if (encoding === 'UTF-16BE') bytes.swap16();
  }
  try {
    return decodeAny(bytes, '').text === text ? bytes : undefined;
  } catch {
    return undefined;
  }
}
