// Turns a file's bytes into text with \n line ends, however it was saved.

import { userMistake } from '../../messages/wording.js';
import { findGarbledWord } from './garbled-text.js';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

export function decode(bytes: Buffer, name: string, warn?: (message: string) => void): string {
  let text = bytes.toString();
  if (/[\0\ufffd]/.test(text)) {
    const decoded = decodeAny(bytes, name);
    text = decoded.text;
    const garbled = decoded.encoding === 'Windows-1252' ? findGarbledWord(text) : undefined;
    if (garbled !== undefined) {
      const why = 'this is not UTF-8, and looks garbled as Windows-1252; save the file as UTF-8';
      warn?.(`${name}:${lineAt(text, garbled)}: ${why}`);
    }
  }
  if (text.includes('\0')) {
    throw userMistake(name, 'this is binary data or UTF-32; save it as UTF-8');
  }
  // DOS tools end a file with Ctrl-Z, and joining files leaves a BOM at the start of a line.
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return whole.replace(/\r\r?\n?/g, lineEnds).replace(/^\ufeff+/gm, '');
}

/** `\r\r\n` is one line end that was converted twice, but `\r\r` is two. */
function lineEnds(written: string): string {
  return written === '\r\r' ? '\n\n' : '\n';
}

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
    throw userMistake(
      `${name}:${lineAt(text, text.indexOf('\ufffd'))}`,
      'this mixes UTF-8 with another encoding; save it as UTF-8',
    );
  }
  return { text: decodeAs('windows-1252', bytes), encoding: 'Windows-1252' };
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node take a short cut that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** By the BOM, or else by the zero byte in an ASCII first character. */
function utf16Kind([first, second]: Buffer): Encoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'UTF-16BE';
  return undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
