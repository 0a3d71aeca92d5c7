// Tells a file's encoding, and writes text in it. Loaded only for saving, or for what is not UTF-8.

import { userMistake } from '../../messages/wording.js';
import { decodeAs } from './decode.js';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

/** The text keeps its BOM and its line ends. */
export function decodeAny(bytes: Buffer, name: string): { text: string; encoding: Encoding } {
  const encoding = utf16Kind(bytes);
  if (encoding) {
    if (bytes.length % 2 === 1) {
      throw userMistake(name, 'this starts as UTF-16 but does not go on so; save it as UTF-8');
    }
    const little = encoding === 'UTF-16BE' ? Buffer.from(bytes).swap16() : bytes;
    return { text: little.toString('utf16le'), encoding };
  }
  const text = bytes.toString();
  if (Buffer.from(text).equals(bytes)) return { text, encoding: 'UTF-8' };

  // Whole UTF-8 characters beside broken ones: either reading would garble some of the text.
  if (/\xef\xbb\xbf|[\xc2-\xc5][\x80-\xbf]/.test(bytes.toString('latin1'))) {
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw userMistake(
      `${name}:${line}`,
      'this mixes UTF-8 with another encoding; save it as UTF-8',
    );
  }
  return { text: decodeAs('windows-1252', bytes), encoding: 'Windows-1252' };
}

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

/** By the BOM, or else by the zero byte in an ASCII first character. */
function utf16Kind([first, second]: Buffer): Encoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE';
  return undefined;
}
